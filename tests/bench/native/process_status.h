#pragma once

#include <fstream>
#include <stdexcept>
#include <string>

/// One of the sizes that Linux keeps for this process, such as `VmRSS`.
inline double statusBytes(const std::string &field)
{
    std::ifstream status("/proc/self/status");
    for (std::string line; std::getline(status, line);) {
        if (line.rfind(field + ':', 0) == 0)
            return std::stod(line.substr(field.size() + 1)) * 1024;
    }
    throw std::runtime_error("The process's status has no " + field);
}
