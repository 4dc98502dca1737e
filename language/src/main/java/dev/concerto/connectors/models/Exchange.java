package dev.concerto.connectors.models;

import dev.concerto.connectors.http.Deadline;
import dev.concerto.connectors.http.HttpFault;
import dev.concerto.connectors.http.Incoming;
import dev.concerto.connectors.models.limits.RateLimitPermit;
import dev.concerto.connectors.models.wire.WireFault;
import dev.concerto.connectors.models.wire.WireFormat;

/** A request that the provider accepted. It counts as in flight until it is closed, which any thread may do. */
record Exchange(Incoming response, Deadline deadline, RateLimitPermit place) implements AutoCloseable {
    WireFormat.Turn readWhole(WireFormat format) throws HttpFault, WireFault {
        return settled(format.readReply(response.text(deadline)));
    }

    /** Where the provider reports no usage, the estimate stands. */
    WireFormat.Turn settled(WireFormat.Turn turn) {
        long used = turn.tokensIn() + turn.tokensOut();
        if (used > 0) {
            place.settle(used);
        }
        return turn;
    }

    @Override
    public void close() {
        response.close();
        place.leave();
    }
}
