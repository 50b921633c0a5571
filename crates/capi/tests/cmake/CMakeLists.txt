cmake_minimum_required(VERSION 3.13)
project(choldiff_test CXX Fortran)
find_package(choldiff 0.1 REQUIRED COMPONENTS fortran ${OTHER_COMPONENT})

foreach(target choldiff static)
  add_executable(with_${target} main.cpp)
  target_compile_options(with_${target} PRIVATE -Wall -Wextra -pedantic -Werror)
  target_link_libraries(with_${target} PRIVATE choldiff::${target})
endforeach()

# Two targets share the module.
foreach(source ../module_test ../../../../examples/counties)
  get_filename_component(name ${source} NAME)
  add_executable(${name} ${source}.f90)
  target_compile_options(${name} PRIVATE -O1 -std=f2008 -Wall -Wextra -pedantic -Werror)
  target_link_libraries(${name} PRIVATE choldiff::fortran)
endforeach()
