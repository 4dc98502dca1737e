package dev.concerto.connectors.tools;

import dev.concerto.host.Reply;

/** Why a tool's effect gave no result. */
final class ToolFault extends Exception {
    private final String type;

    private ToolFault(String type, String message) {
        super(message, null, false, false);
        this.type = type;
    }

    static ToolFault denied(String message) {
        return new ToolFault("ToolError::PermissionDenied", message);
    }

    static ToolFault failed(String message) {
        return new ToolFault("ToolError::ExecutionFailed", message);
    }

    Reply.Failed asReply(String subject) {
        return new Reply.Failed(type, subject + getMessage());
    }
}
