package dev.concerto.connectors.tools;

import dev.concerto.host.Reply;
import dev.concerto.library.ErrorType;

/** Why a tool's effect gave no result. */
final class ToolFault extends Exception {
    private final ErrorType type;

    private ToolFault(ErrorType type, String message) {
        super(message, null, false, false);
        this.type = type;
    }

    static ToolFault denied(String message) {
        return new ToolFault(ErrorType.PERMISSION_DENIED, message);
    }

    static ToolFault failed(String message) {
        return new ToolFault(ErrorType.EXECUTION_FAILED, message);
    }

    Reply.Failed asReply(String subject) {
        return new Reply.Failed(type, subject + getMessage());
    }
}
