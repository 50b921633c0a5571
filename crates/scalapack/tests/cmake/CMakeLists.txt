cmake_minimum_required(VERSION 3.13)
project(choldiff_scalapack_test Fortran)
find_package(choldiff REQUIRED COMPONENTS fortran scalapack)

add_executable(distributed_gp ../../examples/distributed_gp.f90)
target_compile_options(distributed_gp PRIVATE -O2 -std=f2008 -Wall -Wextra -pedantic -Werror)
target_link_libraries(distributed_gp PRIVATE choldiff::fortran choldiff::scalapack)
