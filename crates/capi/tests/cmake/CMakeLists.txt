cmake_minimum_required(VERSION 3.13)
project(choldiff_test CXX)
find_package(choldiff 0.1 REQUIRED)

foreach(target choldiff static)
  add_executable(with_${target} main.cpp)
  target_compile_options(with_${target} PRIVATE -Wall -Wextra -pedantic -Werror)
  target_link_libraries(with_${target} PRIVATE choldiff::${target})
endforeach()
