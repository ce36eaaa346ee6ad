# Builds the library that System.loadLibrary("@NAME@") loads. This file is yours: generating again leaves it alone.
cmake_minimum_required(VERSION 3.15)
project(@NAME@ CXX)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(natives SHARED ${sources})
target_compile_features(natives PRIVATE cxx_std_17)
set_target_properties(natives PROPERTIES OUTPUT_NAME @NAME@ CXX_VISIBILITY_PRESET hidden)

if(MINGW)
  # Java looks for NAME.dll, and the library should need no other.
  set_target_properties(natives PROPERTIES PREFIX "")
  target_link_options(natives PRIVATE -static)
elseif(CMAKE_SYSTEM_NAME STREQUAL Linux)
  # A method without a body then fails the build, and not the first call.
  target_link_options(natives PRIVATE LINKER:--no-undefined)
endif()
