package dev.concerto.worker;

import dev.concerto.text.BadInput;
import dev.restate.sdk.auth.signing.RestateRequestIdentityVerifier;
import dev.restate.sdk.endpoint.HeadersAccessor;
import dev.restate.sdk.endpoint.RequestIdentityVerifier;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/** Checks that Restate signed a request. */
final class RequestSignatures implements RequestIdentityVerifier {
    private final RequestIdentityVerifier verifier;
    private final Consumer<String> log;
    private final AtomicBoolean warned = new AtomicBoolean();

    RequestSignatures(List<String> keys, Consumer<String> log) {
        this.log = log;
        try {
            verifier = RestateRequestIdentityVerifier.fromKeys(keys.toArray(String[]::new));
        } catch (RuntimeException malformed) {
            // The value is not quoted, since it may be the private key.
            throw new BadInput("--identity-key takes the public key that Restate logs when it starts:"
                    + " `publickeyv1_` and 32 bytes in base 58");
        }
    }

    /** Only the first refusal is logged, so that a stranger cannot fill the log. */
    @Override
    public void verifyRequest(HeadersAccessor headers) throws Exception {
        try {
            verifier.verifyRequest(headers);
        } catch (Exception refusal) {
            if (!warned.getAndSet(true)) {
                log.accept("warning: refused a request that is not signed for any --identity-key");
            }
            throw refusal;
        }
    }
}
