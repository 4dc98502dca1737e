package dev.concerto.host.requests;

import dev.concerto.library.ErrorType;
import tools.jackson.databind.node.ObjectNode;

/** Requests for the standard streams, the clock, random numbers and environment variables. */
public sealed interface SystemRequest extends Request.Immediate {
    /** Writes to standard output, or to standard error. */
    record Print(String text, boolean toError) implements SystemRequest {
        static final EffectKind OUT = new EffectKind(
                "print", Resource.OUTPUT, ErrorType.RUNTIME, request -> "a print of " + request.quoted("text"));
        static final EffectKind ERROR = new EffectKind(
                "eprint", Resource.OUTPUT, ErrorType.RUNTIME, request -> "a print of " + request.quoted("text"));

        @Override
        public EffectKind kind() {
            return toError ? ERROR : OUT;
        }

        @Override
        public boolean isSafeToRepeat() {
            return true;
        }

        @Override
        public ObjectNode addFields(ObjectNode json) {
            return json.put("text", text);
        }
    }

    /** Gives the next line of standard input, or null at its end. */
    record ReadLine() implements SystemRequest {
        static final EffectKind KIND =
                new EffectKind("read_line", Resource.INPUT, ErrorType.FS, _ -> "a read of standard input");

        @Override
        public EffectKind kind() {
            return KIND;
        }

        @Override
        public boolean isSafeToRepeat() {
            return true;
        }

        @Override
        public ObjectNode addFields(ObjectNode json) {
            return json;
        }
    }

    /** Gives the milliseconds since the epoch. */
    record Now() implements SystemRequest {
        static final EffectKind KIND =
                new EffectKind("now", Resource.AMBIENT_STATE, ErrorType.RUNTIME, _ -> "a look at the clock");

        @Override
        public EffectKind kind() {
            return KIND;
        }

        @Override
        public boolean isSafeToRepeat() {
            return true;
        }

        @Override
        public ObjectNode addFields(ObjectNode json) {
            return json;
        }
    }

    /** Gives secure random bytes, as a hexadecimal string. */
    record RandomBytes(int count) implements SystemRequest {
        static final EffectKind KIND =
                new EffectKind("random_bytes", Resource.AMBIENT_STATE, ErrorType.RUNTIME, _ -> "a random number");

        @Override
        public EffectKind kind() {
            return KIND;
        }

        @Override
        public boolean isSafeToRepeat() {
            return true;
        }

        @Override
        public ObjectNode addFields(ObjectNode json) {
            return json.put("count", (long) count);
        }
    }

    /** Gives 64 random bits, as a number. */
    record RandomBits() implements SystemRequest {
        static final EffectKind KIND =
                new EffectKind("random_bits", Resource.AMBIENT_STATE, ErrorType.RUNTIME, _ -> "a random number");

        @Override
        public EffectKind kind() {
            return KIND;
        }

        @Override
        public boolean isSafeToRepeat() {
            return true;
        }

        @Override
        public ObjectNode addFields(ObjectNode json) {
            return json;
        }
    }

    /** Gives a variable's value as a string, or null. */
    record ReadVariable(String name) implements SystemRequest {
        static final EffectKind KIND = new EffectKind(
                "variable",
                Resource.AMBIENT_STATE,
                ErrorType.ENV,
                request -> "a read of the variable " + request.word("name"));

        @Override
        public EffectKind kind() {
            return KIND;
        }

        @Override
        public boolean isSafeToRepeat() {
            return true;
        }

        @Override
        public ObjectNode addFields(ObjectNode json) {
            return json.put("name", name);
        }
    }

    /** Gives all variables, as an object sorted by name. */
    record ReadEnvironment() implements SystemRequest {
        static final EffectKind KIND =
                new EffectKind("environment", Resource.AMBIENT_STATE, ErrorType.ENV, _ -> "a read of all variables");

        @Override
        public EffectKind kind() {
            return KIND;
        }

        @Override
        public boolean isSafeToRepeat() {
            return true;
        }

        @Override
        public ObjectNode addFields(ObjectNode json) {
            return json;
        }
    }
}
