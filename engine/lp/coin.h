#pragma once

#include "engine/lp/model.h"

#include <ClpEventHandler.hpp>
#include <CoinMessageHandler.hpp>
#include <functional>
#include <span>

// What the users of Clp and CBC share. Data on which the libraries would abort is refused with std::invalid_argument.
namespace swy::lp {

void require(bool holds, const char* fault);
void requireBounds(double lower, double upper);
void requireCoefficient(double coefficient);

/// Infinity as the libraries write it.
[[nodiscard]] double toCoin(double bound);

struct PackedColumns {
    explicit PackedColumns(std::span<const Column> columns);

    std::vector<double> lower;
    std::vector<double> upper;
    std::vector<double> costs;
};

struct PackedRows {
    PackedRows(std::span<const Row> rows, std::size_t columnCount);

    std::vector<CoinBigIndex> starts{0};
    std::vector<int> indices;
    std::vector<double> factors;
    std::vector<double> lower;
    std::vector<double> upper;
};

class SilentMessages final : public CoinMessageHandler {
public:
    SilentMessages() { setLogLevel(0); }
    int print() override { return 0; }
    [[nodiscard]] CoinMessageHandler* clone() const override { return new SilentMessages(*this); }
};

class SimplexEvents final : public ClpEventHandler {
public:
    explicit SimplexEvents(std::function<bool()> shouldStop) : shouldStop_(std::move(shouldStop)) {}
    int event(Event which) override { return which == endOfIteration && shouldStop_() ? 0 : -1; }
    [[nodiscard]] ClpEventHandler* clone() const override { return new SimplexEvents(*this); }

private:
    std::function<bool()> shouldStop_;
};

} // namespace swy::lp
