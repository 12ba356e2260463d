#include "engine/kinds/ovsf/generate.h"

#include "engine/core/field_builder.h"
#include "engine/core/random.h"
#include "engine/core/text.h"
#include "engine/kinds/ovsf/code_tree.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <queue>

namespace swy::ovsf {
namespace {

/// The share of the tree that the calls ask for, unless the arrival rate is given.
constexpr double usualLoad = 0.9;

class Generator {
public:
    Generator(const RecordReader& options, std::uint32_t seed)
        : options_(options), random_(seed), height_(options.integer("height")), tree_(height_) {
        readMix();
    }

    Value run() {
        if (options_.value("common-channels").boolean()) {
            addCommonChannels();
        }
        fill();

        const double holding = options_.number("holding-time");
        const double perSecond = arrivalsPerSecond(holding);
        // The times at which calls end, with their ids; the earliest first.
        std::priority_queue<std::pair<double, std::string>, std::vector<std::pair<double, std::string>>, std::greater<>>
            ends;
        for (const Value& code : codes_) {
            if (!code["reserved"].boolean()) {
                ends.emplace(exponential(holding), code["id"].text());
            }
        }

        Value::List requests;
        double now = 0;
        for (int call = 1; call <= options_.integer("calls"); ++call) {
            for (; !ends.empty() && ends.top().first < now; ends.pop()) {
                requests.emplace_back(Value::Record{{"release", ends.top().second}});
            }

            const std::string id = "c" + std::to_string(call);
            requests.emplace_back(Value::Record{{"insert", id}, {"level", drawLevel()}});
            ends.emplace(now + exponential(holding), id);
            now += exponential(1 / perSecond);
        }
        return Value::Record{{"height", height_}, {"codes", codes_}, {"requests", requests}};
    }

private:
    [[nodiscard]] double arrivalsPerSecond(double holding) const {
        if (options_.value("arrival-rate").isNull()) {
            return usualLoad * (1 << height_) / meanWidth() / holding;
        }
        return options_.number("arrival-rate") / 60;
    }

    void readMix() {
        const std::string& text = options_.text("mix");
        for (std::size_t start = 0; start <= text.size();) {
            const std::size_t end = std::min(text.find(':', start), text.size());
            weights_.push_back(parseNumber(trim(text.substr(start, end - start))).value_or(-1));
            start = end + 1;
        }

        const bool isReadable = *std::min_element(weights_.begin(), weights_.end()) >= 0;
        weights_.resize(std::min<std::size_t>(weights_.size(), height_ + 1));
        totalWeight_ = std::accumulate(weights_.begin(), weights_.end(), 0.0);
        if (!isReadable || totalWeight_ <= 0 || !std::isfinite(totalWeight_)) {
            throw InputError(
                msg("Write the mix as weights from the leaves up, such as 8:4:2:1, with one above 0 within the tree."),
                {.field = "mix"});
        }
    }

    [[nodiscard]] double meanWidth() const {
        double width = 0;
        for (int level = 0; level < std::ssize(weights_); ++level) {
            width += weights_[level] / totalWeight_ * (1 << level);
        }
        return width;
    }

    double exponential(double mean) { return mean * random_.exponential(); }

    int drawLevel() {
        double drawn = random_.fraction() * totalWeight_;
        int level = 0;
        for (; level + 1 < std::ssize(weights_); ++level) {
            drawn -= weights_[level];
            if (drawn < 0) {
                break;
            }
        }
        return level;
    }

    void addCode(const std::string& id, Code code, bool isReserved) {
        tree_.put(tree_.nodeOf(code), 0, isReserved);
        const Value row = Value::Record{{"id", id}, {"level", code.level}, {"index", code.index}};
        codes_.push_back(isReserved ? row.with("reserved", true) : row);
    }

    /// Four with spreading factor 256 and one with 64, as is usual in a UMTS cell.
    void addCommonChannels() {
        constexpr int depthOf256 = 8;
        if (height_ < depthOf256) {
            throw InputError(msg("The common channels need a height of at least %1.", depthOf256),
                             {.field = "common-channels"});
        }

        int index = 0;
        for (const char* name : {"P-CPICH", "P-CCPCH", "AICH", "PICH"}) {
            addCode(name, {height_ - depthOf256, index++}, true);
        }
        addCode("S-CCPCH", {height_ - depthOf256 + 2, 1}, true);
    }

    /// Draws the levels first and places the highest first, each on any free node, so that all fit.
    void fill() {
        std::vector<int> counts(height_ + 1);
        int room = static_cast<int>(options_.number("fill") * (1 << height_)) - tree_[CodeTree::root].load;
        while (room > 0) {
            const int highestFitting = static_cast<int>(std::bit_width(static_cast<unsigned>(room))) - 1;
            const int level = std::min(drawLevel(), highestFitting);
            ++counts[level];
            room -= 1 << level;
        }

        for (int level = height_, number = 0; level >= 0; --level) {
            if (counts[level] == 0) {
                continue;
            }
            std::vector<int> nodes = tree_.clearableNodes(level);
            random_.shuffle(nodes);
            nodes.resize(std::min<std::size_t>(nodes.size(), counts[level]));
            for (const int node : nodes) {
                addCode("s" + std::to_string(++number), {level, tree_.indexOf(node)}, false);
            }
        }
    }

    RecordReader options_;
    Random random_;
    int height_;
    CodeTree tree_;
    /// How often each level is asked for.
    std::vector<double> weights_;
    double totalWeight_ = 0;
    Value::List codes_;
};

} // namespace

Fields generatorOptions() {
    return {
        integerField("height", msg("Height"), msg("The level of the root.")).within(1, greatestHeight).orElse(6),
        integerField("calls", msg("Calls"), msg("How many calls arrive.")).within(0, 2e6).orElse(300),
        numberField("arrival-rate", msg("Calls a minute"), msg("Unless set, the calls ask for 90 % of the tree."))
            .within(1e-6, 1e9),
        numberField("holding-time", msg("Holding time"), msg("How long a call lasts on average."))
            .in(Unit::Seconds)
            .within(1e-3, 1e9)
            .orElse(90),
        textField("mix", msg("Mix of rates"), msg("How often each level is asked for, from the leaves up."))
            .orElse("8:4:2:1"),
        numberField("fill", msg("Filled at the start"), msg("The share of the tree that starting codes take."))
            .within(0, 1)
            .orElse(0),
        booleanField("common-channels", msg("Common channels"), msg("Reserve the five codes of a UMTS cell."))
            .orElse(false),
    };
}

Value generate(const Value& options, std::uint32_t seed) {
    const Fields fields = generatorOptions();
    return Generator(RecordReader(options, fields), seed).run();
}

} // namespace swy::ovsf
