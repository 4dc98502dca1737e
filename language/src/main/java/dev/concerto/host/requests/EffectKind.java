package dev.concerto.host.requests;

import dev.concerto.library.ErrorType;
import java.util.function.Function;

/**
 * What all requests of one kind have in common.
 *
 * @param word its name in a journal
 * @param errorType what it fails as when the cause lies with the runtime: a crash, an oversized reply, a bug
 * @param description names a request in a few words. It reads the recorded form, since a trace has no other.
 */
public record EffectKind(
        String word, Resource resource, ErrorType errorType, Function<RecordedRequest, String> description) {}
