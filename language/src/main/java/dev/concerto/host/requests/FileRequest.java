package dev.concerto.host.requests;

import dev.concerto.library.ErrorType;
import java.util.Locale;
import java.util.stream.Stream;
import tools.jackson.databind.node.ObjectNode;

/** Requests for files, from {@code std::fs} and from FileTool. */
public sealed interface FileRequest extends Request.Immediate {
    enum FileAction {
        READ(true, "a read of"),
        WRITE(false, "a write to"),
        APPEND(false, "an append to"),
        EXISTS(true, "a look at"),
        LIST(true, "a look at"),
        REMOVE(false, "the removal of"),
        SIZE(true, "a look at"),
        /** Like WRITE, with the content in Base64. */
        WRITE_BYTES(false, "a write to"),
        MAKE_FOLDER(true, "a look at");

        private final boolean safeToRepeat;
        private final String description;

        FileAction(boolean safeToRepeat, String description) {
            this.safeToRepeat = safeToRepeat;
            this.description = description;
        }

        private String word() {
            return name().toLowerCase(Locale.ROOT);
        }

        private static String describe(RecordedRequest request) {
            return Stream.of(values())
                            .filter(action -> action.word().equals(request.word("action")))
                            .findFirst()
                            .orElse(EXISTS)
                            .description
                    + " " + request.quoted("path");
        }
    }

    /** Gives text for READ, sorted names for LIST, a number for SIZE, a boolean for EXISTS, and otherwise null. */
    record FileAccess(FileAction action, String path, String content) implements FileRequest {
        static final EffectKind KIND =
                new EffectKind("file", Resource.FILE, ErrorType.FS, request -> FileAction.describe(request));

        @Override
        public EffectKind kind() {
            return KIND;
        }

        @Override
        public boolean isSafeToRepeat() {
            return action.safeToRepeat;
        }

        @Override
        public ObjectNode addFields(ObjectNode json) {
            return json.put("action", action.word()).put("path", path).put("content", content);
        }
    }

    /** Like its {@code access}, for a path that must stay inside {@code folder}. */
    record ProjectFile(String folder, FileAccess access) implements FileRequest {
        static final EffectKind KIND = new EffectKind(
                "file", Resource.FILE, ErrorType.EXECUTION_FAILED, request -> FileAction.describe(request));

        @Override
        public EffectKind kind() {
            return KIND;
        }

        @Override
        public boolean isSafeToRepeat() {
            return access.isSafeToRepeat();
        }

        @Override
        public ObjectNode addFields(ObjectNode json) {
            return access.addFields(json).put("folder", folder);
        }
    }
}
