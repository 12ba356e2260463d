# A project of its own, which sees only what is installed.
cmake_minimum_required(VERSION 3.25)
project(Embedding LANGUAGES CXX)
find_package(Switchyard 0.1 REQUIRED)
add_executable(embedding main.cpp released_api.cpp)
target_link_libraries(embedding PRIVATE Switchyard::engine)
