#include "engine/lp/mip_text.h"

#include "engine/core/text.h"

#include <cmath>

namespace swy::lp {
namespace {

std::string rowName(std::size_t row) {
    return "r" + std::to_string(row);
}

double limitOf(const Row& row) {
    return std::isfinite(row.lower) ? row.lower : row.upper;
}

const char* bySense(const Row& row, const char* equal, const char* atLeast, const char* atMost) {
    if (row.lower == row.upper) {
        return equal;
    }
    return std::isfinite(row.lower) ? atLeast : atMost;
}

std::string sumText(const std::vector<Term>& terms, const std::vector<std::string>& names) {
    constexpr std::size_t termsInLine = 5;
    std::string text = terms.empty() ? " 0 " + names.front() : "";
    for (std::size_t index = 0; index < terms.size(); ++index) {
        text += index > 0 && index % termsInLine == 0 ? "\n " : "";
        text += (terms[index].factor < 0 ? " - " : " + ") + formatExact(std::abs(terms[index].factor)) + " " +
                names[terms[index].column];
    }
    return text;
}

} // namespace

std::string mpsText(const Mip& mip, const std::vector<std::string>& names) {
    const auto line = [](const std::vector<std::string>& words) { return " " + join(words, " ") + "\n"; };
    std::string text = "NAME switchyard FREE\nROWS\n N cost\n";
    std::string limits;
    std::vector<std::string> entries(names.size());
    for (std::size_t index = 0; index < mip.rows.size(); ++index) {
        const Row& row = mip.rows[index];
        text += line({bySense(row, "E", "G", "L"), rowName(index)});
        limits += limitOf(row) != 0 ? line({"RHS", rowName(index), formatExact(limitOf(row))}) : "";
        for (const auto& [column, factor] : row.terms) {
            entries[column] += line({names[column], rowName(index), formatExact(factor)});
        }
    }
    text += "COLUMNS\n";
    std::string bounds;
    for (std::size_t index = 0; index < names.size(); ++index) {
        const Column& column = mip.columns[index];
        text += column.isInteger ? " MARKER 'MARKER' 'INTORG'\n" : "";
        text += line({names[index], "cost", formatExact(column.cost)}) + entries[index];
        text += column.isInteger ? " MARKER 'MARKER' 'INTEND'\n" : "";
        bounds += column.lower != 0 ? line({"LO", "BOUND", names[index], formatExact(column.lower)}) : "";
        bounds += line({"UP", "BOUND", names[index], formatExact(column.upper)});
    }
    return text + "RHS\n" + limits + "BOUNDS\n" + bounds + "ENDATA\n";
}

std::string lpText(const Mip& mip, const std::vector<std::string>& names) {
    std::vector<Term> costs;
    std::string bounds;
    std::string integers;
    for (int index = 0; index < std::ssize(names); ++index) {
        const Column& column = mip.columns[index];
        costs.push_back({index, column.cost});
        bounds += " " + formatExact(column.lower) + " <= " + names[index] + " <= " + formatExact(column.upper) + "\n";
        integers += column.isInteger ? " " + names[index] + "\n" : "";
    }
    std::string text = "Minimize\n cost:" + sumText(costs, names) + "\nSubject To\n";
    for (std::size_t index = 0; index < mip.rows.size(); ++index) {
        const Row& row = mip.rows[index];
        text += " " + rowName(index) + ":" + sumText(row.terms, names) + bySense(row, " = ", " >= ", " <= ") +
                formatExact(limitOf(row)) + "\n";
    }
    return text + "Bounds\n" + bounds + "Generals\n" + integers + "End\n";
}

} // namespace swy::lp
