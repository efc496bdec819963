// Reads a table with a header line and no quoted commas.
#pragma once

#include <cstdlib>
#include <fstream>
#include <map>
#include <sstream>
#include <stdexcept>
#include <string>
#include <vector>

namespace support {

struct csv_row {
    std::map<std::string, std::string> cells;

    /// std::stod would refuse a subnormal number.
    double operator[](const std::string& column) const {
        return std::strtod(cells.at(column).c_str(), nullptr);
    }
};

inline std::vector<csv_row> read_csv(const std::string& path) {
    std::ifstream file(path);
    if (!file) {
        throw std::runtime_error("cannot read " + path);
    }
    std::vector<std::string> columns;
    std::vector<csv_row> rows;
    for (std::string line; std::getline(file, line);) {
        std::istringstream cells(line.substr(0, line.find('\r')));
        if (columns.empty()) {
            for (std::string name; std::getline(cells, name, ',');) {
                columns.push_back(name);
            }
            continue;
        }
        csv_row& row = rows.emplace_back();
        for (const std::string& name : columns) {
            std::getline(cells, row.cells[name], ',');
        }
    }
    return rows;
}

}  // namespace support
