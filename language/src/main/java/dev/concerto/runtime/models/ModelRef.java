package dev.concerto.runtime.models;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import dev.concerto.host.messages.ChatMessage;
import dev.concerto.host.messages.ModelCall;
import dev.concerto.ir.IrModule;
import dev.concerto.runtime.stores.Hashmap;
import dev.concerto.runtime.stores.Ledger;
import dev.concerto.runtime.stores.Memory;
import dev.concerto.runtime.tasks.AttemptPolicy;
import dev.concerto.runtime.tools.ToolSource;
import dev.concerto.runtime.tools.Toolbox;
import dev.concerto.text.Json;
import dev.concerto.values.DeclaredObject;
import dev.concerto.values.Text;
import dev.concerto.values.json.JsonValues;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** A declared model with its {@link Attachments}. */
public final class ModelRef extends DeclaredObject {
    private static final long DEFAULT_TIMEOUT_MILLIS = 30_000;
    private static final List<String> SETTINGS =
            List.of("temperature", "top_p", "max_tokens", "stop_sequences", "reasoning_effort");

    private final IrModule.Model definition;
    private final ModelScope scope;
    private final Attachments attachments;
    private final AttemptPolicy policy;
    private final ObjectNode connectionConfig;
    private final ObjectNode ownSettings;
    private final @Nullable ReplyCache cache;

    public ModelRef(IrModule.Model definition, ModelScope scope) {
        this(definition, scope, Attachments.NONE, cacheOf(definition));
    }

    private static @Nullable ReplyCache cacheOf(IrModule.Model definition) {
        JsonNode arguments = AttemptPolicy.argumentsOf(definition.decorators(), "cache");
        return arguments == null ? null : new ReplyCache(arguments);
    }

    private ModelRef(IrModule.Model definition, ModelScope scope, Attachments attachments, @Nullable ReplyCache cache) {
        super("model", "Model", definition.name());
        this.definition = definition;
        this.scope = scope;
        this.attachments = attachments;
        this.cache = cache;
        this.ownSettings = settingsIn(definition.config());
        this.connectionConfig = scope.program().module().connections().stream()
                .filter(connection -> connection.name().equals(definition.connection()))
                .map(IrModule.Connection::config)
                .findFirst()
                .orElseGet(Json::object);
        this.policy =
                AttemptPolicy.of(definition.decorators(), definition.config().path("retry_policy"));
    }

    private static ObjectNode settingsIn(ObjectNode config) {
        ObjectNode settings = Json.object();
        SETTINGS.stream().filter(config::has).forEach(key -> settings.set(key, config.path(key)));
        return settings;
    }

    public ModelRef with(UnaryOperator<Attachments> change) {
        return new ModelRef(definition, scope, change.apply(attachments), cache);
    }

    /** The same model with other values for some of its fields. */
    public ModelRef configured(ObjectNode fields) {
        ObjectNode config = definition.config().deepCopy().setAll(fields);
        return new ModelRef(
                new IrModule.Model(
                        name(),
                        definition.connection(),
                        config,
                        definition.tools(),
                        definition.memory(),
                        definition.decorators(),
                        definition.methods()),
                scope,
                attachments,
                cache);
    }

    /** What {@code self.base} or {@code self.memory} reads; null if there is no such field. */
    @TruffleBoundary
    public @Nullable Object field(String field) {
        if (field.equals("provider")) {
            return Text.of(definition.connection());
        }
        if (field.equals("memory") && !definition.memory().isEmpty()) {
            Object store = scope.global(definition.memory());
            String scope = Json.text(definition.config(), "memory_scope");
            return scope != null && store instanceof Hashmap hashmap ? hashmap.scope(scope) : store;
        }
        String ledger = Json.text(definition.config(), "knowledge", "");
        if (field.equals("knowledge")
                && scope.program().names().hasSlot(ledger)
                && scope.global(ledger) instanceof Ledger knowledge) {
            String scope = Json.text(definition.config(), "knowledge_scope");
            return scope == null ? knowledge : knowledge.scope(scope);
        }
        return definition.config().has(field)
                ? JsonValues.fromTree(definition.config().path(field))
                : null;
    }

    public List<String> fieldNames() {
        return Stream.concat(Stream.of("provider"), definition.config().propertyNames().stream())
                .toList();
    }

    IrModule.Model definition() {
        return definition;
    }

    public ModelScope scope() {
        return scope;
    }

    @Nullable
    ReplyCache cache() {
        return cache;
    }

    /** The models under {@code fallback}, each with what is attached to this one. Their own fallbacks are not followed. */
    List<ModelRef> fallbacks() {
        return definition
                .config()
                .path("fallback")
                .valueStream()
                .map(other -> ((ModelRef) scope.global(other.stringValue())).with(_ -> attachments()))
                .toList();
    }

    AttemptPolicy policy() {
        return policy;
    }

    /** With no memory attached, it uses the Memory that the declaration's {@code memory} names. */
    Attachments attachments() {
        return attachments.memory() == null && !definition.memory().isEmpty() && field("memory") instanceof Memory own
                ? attachments.withMemory(own, true)
                : attachments;
    }

    Toolbox toolbox() {
        List<ToolSource> sources = new ArrayList<>();
        if (attachments.ownTools()) {
            definition.tools().forEach(tool -> sources.add(scope.tool(tool)));
        }
        sources.addAll(attachments.tools());
        return new Toolbox(sources, scope.services().options().tools());
    }

    ModelCall.Connection connection() {
        String name = definition.connection();
        return new ModelCall.Connection(name, scope.services().connections().overridden(name, connectionConfig));
    }

    /** The system prompt and the memory come before {@code asked}. */
    ModelCall call(
            List<ChatMessage> asked,
            ObjectNode overrides,
            List<ModelCall.Tool> tools,
            ModelCall.@Nullable Output output) {
        ObjectNode config = overrides.isEmpty()
                ? definition.config()
                : definition.config().deepCopy().setAll(overrides);
        List<ChatMessage> messages = new ArrayList<>();
        String system = Json.text(config, "system_prompt");
        if (system != null) {
            messages.add(new ChatMessage("system", system));
        }
        Memory memory = attachments().memory();
        if (memory != null) {
            messages.addAll(memory.last(memory.size()));
        }
        messages.addAll(asked);
        ObjectNode settings = overrides.isEmpty() ? ownSettings : settingsIn(config);
        ModelCall.Connection connection = connection();
        String base = Json.text(config, "base", Json.text(connection.config(), "default_model", ""));
        long timeout = policy.timeoutMillis() > 0
                ? policy.timeoutMillis()
                : AttemptPolicy.secondsAsMillis(
                        config,
                        "timeout",
                        AttemptPolicy.secondsAsMillis(connection.config(), "timeout", DEFAULT_TIMEOUT_MILLIS));
        return new ModelCall(
                name(),
                connection,
                Json.text(connection.config().path("models"), base, base),
                settings,
                messages,
                tools,
                output,
                timeout);
    }
}
