#pragma once

#include "engine/kinds/trench/methods/shared/journal.h"
#include "engine/kinds/trench/methods/shared/network.h"

namespace swy::trench {

/// Which sites are open and whom they serve, always within their capacities. It has no cost, so any place for a client
/// is as good as another.
class Assignment {
public:
    using Mark = std::pair<std::size_t, std::size_t>;

    explicit Assignment(const Network& network);

    [[nodiscard]] bool isOpen(int site) const { return sites_[site].isOpen; }
    /// `none` while it is unserved.
    [[nodiscard]] int serverOf(int client) const { return clients_[client].server; }
    [[nodiscard]] std::vector<int> servers() const;
    /// Whether every client is at an open site, and the loads fit and agree with a recomputation; for assertions.
    [[nodiscard]] bool isComplete() const;

    void open(int site) { sites_.edit(site).isOpen = true; }
    /// Adds its clients to `unserved`.
    void close(int site, std::vector<int>& unserved);
    /// Only if all its clients find another place.
    bool closeIfSpare(int site);

    /// `none` takes the client off its server. The caller sees to the room.
    void assign(int client, int site);
    /// At an open site, if need be by a chain of other clients that make room. A failure moves nobody.
    bool place(int client);

    [[nodiscard]] Mark mark() { return {sites_.mark(), clients_.mark()}; }
    void rollBack(Mark to);
    void commit();

private:
    struct SiteState {
        double load = 0;
        bool isOpen = false;
    };
    struct ClientState {
        int server = none;
    };

    [[nodiscard]] double roomAt(int site) const { return network_.site(site).capacity - sites_[site].load; }
    bool placeDirectly(int client);
    /// It takes the place of another client, who then needs one; `depth` clients may be moved so.
    bool placeByChain(int client, int depth);

    const Network& network_;
    Journal<SiteState> sites_;
    Journal<ClientState> clients_;
    /// The search for a chain that last saw each site.
    std::vector<std::uint64_t> visits_;
    std::uint64_t search_ = 0;
    /// Kept only for its memory.
    std::vector<int> displaced_;
};

} // namespace swy::trench
