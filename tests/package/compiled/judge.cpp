// For a program in another language. "judge inputs" writes the inputs of the recorded hash to a
// file. "judge" reads that program's results, in the order of bits/hash.hpp, and checks their hash.
#include "bits/inputs.hpp"

#include <fstream>

int main(int argc, char** /*argv*/) {
    if (argc > 1) {
        const auto all = bits::inputs<double>(bits::hashed_inputs);
        std::ofstream("inputs", std::ios::binary)
            .write(reinterpret_cast<const char*>(all.data()),
                   static_cast<std::streamsize>(all.size() * sizeof all[0]));
        return 0;
    }
    std::ifstream file("results", std::ios::binary);
    std::uint64_t hash = 0;
    for (std::array<std::uint64_t, 23> row{};
         file.read(reinterpret_cast<char*>(&row), sizeof row);) {
        std::uint64_t of_row = 0;
        for (const std::uint64_t word : row) {
            of_row = bits::mixed(of_row + word);
        }
        hash = bits::mixed(hash + of_row);
    }
    return hash == bits::recorded_hash<double> ? 0 : 1;
}
