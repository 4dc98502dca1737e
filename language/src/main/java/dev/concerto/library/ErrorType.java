package dev.concerto.library;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The built-in errors that {@code library.txt} declares: each family, and each of its variants. */
public enum ErrorType {
    AGENT("AgentError"),
    MODEL_NOT_FOUND(AGENT, "ModelNotFound"),
    RATE_LIMITED(AGENT, "RateLimited"),
    CONTENT_FILTERED(AGENT, "ContentFiltered"),
    INVALID_RESPONSE(AGENT, "InvalidResponse"),
    BUDGET_EXCEEDED(AGENT, "BudgetExceeded"),

    SCHEMA("SchemaError"),
    SCHEMA_PARSE(SCHEMA, "ParseError"),
    MISSING_FIELD(SCHEMA, "MissingField"),
    SCHEMA_TYPE_MISMATCH(SCHEMA, "TypeMismatch"),
    ENUM_VIOLATION(SCHEMA, "EnumViolation"),
    VALIDATION_FAILED(SCHEMA, "ValidationFailed"),
    MAX_RETRIES_EXCEEDED(SCHEMA, "MaxRetriesExceeded"),

    TOOL("ToolError"),
    TOOL_NOT_FOUND(TOOL, "ToolNotFound"),
    PERMISSION_DENIED(TOOL, "PermissionDenied"),
    EXECUTION_FAILED(TOOL, "ExecutionFailed"),

    CONNECTION("ConnectionError"),
    AUTHENTICATION_FAILED(CONNECTION, "AuthenticationFailed"),
    NETWORK(CONNECTION, "NetworkError"),
    PROVIDER_UNAVAILABLE(CONNECTION, "ProviderUnavailable"),

    HASHMAP("HashMapError"),
    KEY_NOT_FOUND(HASHMAP, "KeyNotFound"),
    HASHMAP_TYPE_MISMATCH(HASHMAP, "TypeMismatch"),

    EMIT("EmitError"),
    NO_LISTENER(EMIT, "NoListener"),
    EMIT_TIMEOUT(EMIT, "Timeout"),

    TIMEOUT("TimeoutError"),
    RUNTIME("RuntimeError"),
    JSON("JsonError"),
    FS("FsError"),
    HTTP("HttpError"),
    ENV("EnvError"),
    PARSE("ParseError");

    private static final Map<String, ErrorType> BY_NAME =
            Stream.of(values()).collect(Collectors.toUnmodifiableMap(ErrorType::qualifiedName, type -> type));

    private final String family;
    private final String variant;
    private final String qualifiedName;

    ErrorType(String family) {
        this.family = family;
        this.variant = "";
        this.qualifiedName = family;
    }

    ErrorType(ErrorType parent, String variant) {
        this.family = parent.family;
        this.variant = variant;
        this.qualifiedName = family + "::" + variant;
    }

    /** The type with this {@link #qualifiedName}, or null if there is none. */
    public static @Nullable ErrorType named(String qualifiedName) {
        return BY_NAME.get(qualifiedName);
    }

    public String family() {
        return family;
    }

    /** Empty for a family itself. */
    public String variant() {
        return variant;
    }

    /** The name as programs and journals spell it, such as {@code FsError} or {@code AgentError::RateLimited}. */
    public String qualifiedName() {
        return qualifiedName;
    }
}
