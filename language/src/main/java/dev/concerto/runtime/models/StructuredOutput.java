package dev.concerto.runtime.models;

import static java.util.Objects.requireNonNullElse;

import dev.concerto.host.messages.ModelCall;
import dev.concerto.library.ErrorType;
import dev.concerto.runtime.schema.ProgramDefinitions;
import dev.concerto.runtime.schema.ReplyParser;
import dev.concerto.runtime.schema.SchemaMismatch;
import dev.concerto.text.TypeRef;
import dev.concerto.values.ErrorValue;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Decodes a reply to a declared type. If it does not fit, the model is asked again and told what was wrong. */
public record StructuredOutput(
        ProgramDefinitions program, TypeRef type, @Nullable String retryMessage) {
    public static final long ATTEMPTS = 3;

    public ModelCall.Output output() {
        return new ModelCall.Output(
                type.name().replaceAll("[^A-Za-z0-9_-]", "_"),
                program.dataTypes().of(type).jsonSchema());
    }

    /** Throws {@link SchemaMismatch}. */
    public Object read(String reply) {
        return ReplyParser.read(reply, program.dataTypes().of(type), program::function);
    }

    /** {@code ask} returns the next reply. On a retry it is given the correction to send. */
    public Object obtain(long attempts, Function<Optional<String>, String> ask, Consumer<String> onValid) {
        Optional<String> correction = Optional.empty();
        for (long attempt = 1; ; attempt++) {
            String reply = ask.apply(correction);
            try {
                Object value = read(reply);
                onValid.accept(reply);
                return value;
            } catch (SchemaMismatch e) {
                if (attempt >= attempts) {
                    throw new CallFailed(attempt == 1 ? e.error() : givenUp(attempt, e.error(), reply));
                }
                correction = Optional.of("Your reply does not fit the required schema: " + e.error() + "\n"
                        + requireNonNullElse(retryMessage, "Reply again with only the corrected JSON."));
            }
        }
    }

    private ErrorValue givenUp(long attempts, ErrorValue last, String reply) {
        return ErrorValue.of(
                        ErrorType.MAX_RETRIES_EXCEEDED,
                        "no reply fit the schema `" + type + "` in " + attempts + " attempts: " + last)
                .with("attempts", attempts)
                .with("last_error", last.message())
                .with("raw_response", reply);
    }
}
