package dev.concerto.compiler.check.types;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.concerto.compiler.check.context.CheckerContext;
import dev.concerto.compiler.check.declarations.DecoratorChecker;
import dev.concerto.compiler.check.names.Symbol;
import dev.concerto.compiler.syntax.Item;
import dev.concerto.ir.IrField;
import dev.concerto.ir.IrModule;
import dev.concerto.text.Json;
import dev.concerto.text.TypeRef;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Maps the checker's types to IR types, and generates the JSON Schema of each schema. */
public final class IrTypeMapper {
    /**
     * A recursive generic schema can have infinitely many instantiations. Past this name length, the arguments become
     * Any.
     */
    private static final int MAX_INSTANCE_NAME = 400;

    private final CheckerContext checker;
    private final Set<String> instances = new HashSet<>();

    public IrTypeMapper(CheckerContext checker) {
        this.checker = checker;
    }

    /** The IR type for a signature, which needs no schemas for generic structs. */
    public TypeRef of(Type type) {
        return of(type, false, 0);
    }

    /** The IR type to decode JSON into. Each instantiation of a generic struct in it gets its own schema. */
    public TypeRef forJson(Type type) {
        return of(type, true, 0);
    }

    private TypeRef of(Type type, boolean forJson, int depth) {
        return switch (type.resolved()) {
            case Type.Choice choice ->
                new TypeRef(
                        TypeRef.UNION,
                        choice.values().stream()
                                .map(value -> TypeRef.named(Json.quote(value)))
                                .toList());
            case Type.Named named
            when depth < 12 && !named.isOpen() && !(named.symbol() instanceof Symbol.Data trait && trait.isTrait()) -> {
                Symbol symbol = named.symbol();
                TypeRef spelt = new TypeRef(
                        symbol == null ? named.name() : symbol.irName,
                        named.arguments().stream()
                                .map(part -> of(part, forJson, depth + 1))
                                .toList());
                if (forJson
                        && symbol instanceof Symbol.Data data
                        && data.item instanceof Item.Struct
                        && !spelt.arguments().isEmpty()
                        && spelt.toString().length() < MAX_INSTANCE_NAME) {
                    addSchema(spelt.toString(), data, named);
                }
                yield spelt;
            }
            default -> TypeRef.ANY;
        };
    }

    public IrField field(TypedMember member, String description) {
        return new IrField(
                member.name(),
                forJson(member.type()),
                member.fallback() == null || !member.type().is("Option"),
                member.constant(),
                description);
    }

    public void addSchema(String name, Symbol.Data data, Type type) {
        if (!instances.add(name)) {
            return;
        }
        ObjectNode schema = Json.object().put("type", "object");
        ObjectNode properties = schema.putObject("properties");
        ArrayNode required = schema.putArray("required");
        Map<String, TypedMember> members = checker.signatures.fieldsOf(type);
        for (Item.Field field : requireNonNull(((Item.Struct) data.item).fields())) {
            TypedMember member = requireNonNull(members.get(field.name().text()));
            boolean optional = member.type().is("Option") && member.constant() == null;
            ObjectNode property = jsonSchema(optional ? member.type().part(0) : member.type());
            Item.Decorator describe = DecoratorChecker.find(field.head().decorators(), "describe");
            String description =
                    describe == null ? field.head().doc() : DecoratorChecker.text(checker, data.scope(), describe, 0);
            if (!description.isBlank()) {
                property.put("description", description.strip());
            }
            if (member.constant() != null) {
                property.set("default", member.constant());
            } else if (!optional) {
                required.add(member.name());
            }
            properties.set(member.name(), property);
        }
        String mode = Stream.of("partial", "coerce").filter(data::hasMode).collect(joining("+"));
        String validator = DecoratorChecker.find(data.decorators, "validate") == null ? "" : validatorOf(data);
        checker.program.schemas.add(new IrModule.Schema(name, schema, mode.isEmpty() ? "strict" : mode, validator));
    }

    public static String validatorOf(Symbol.Data schema) {
        return "$validate_" + schema.irName;
    }

    /**
     * Standard JSON Schema where it can express the type. As in the reference, other types appear under their Concerto
     * names.
     */
    private ObjectNode jsonSchema(Type type) {
        ObjectNode schema = Json.object();
        if (type.resolved() instanceof Type.Choice choice) {
            return schema.put("type", "string").set("enum", Json.strings(choice.values()));
        }
        return switch (type.builtin()) {
            case "String" -> schema.put("type", "string");
            case "Int" -> schema.put("type", "integer");
            case "Float" -> schema.put("type", "number");
            case "Bool" -> schema.put("type", "boolean");
            case "Array" -> schema.put("type", "array").set("items", jsonSchema(type.part(0)));
            default -> schema.put("type", forJson(type).toString());
        };
    }

    /** Whether a value of the type can be written as JSON, and so be produced by a model. */
    public static boolean isData(Type type) {
        return !type.contains(part -> Set.of(
                        TypeRef.FUNCTION, "Model", "Agent", "Tool", "HashMap", "Ledger", "Memory", "Pipeline", "Stream")
                .contains(part.builtin()));
    }
}
