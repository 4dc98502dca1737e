package dev.concerto.importers.objectir;

import static java.util.Objects.requireNonNull;

import dev.concerto.importers.ImportLocation;
import dev.concerto.importers.ModuleBuilder;
import dev.concerto.text.Suggestions;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The module's classes, with their names, ancestors and members resolved. */
final class ObjectIrClassTable {
    private static final int MAX_DEPTH = 200;

    /** {@code slot} is its field name in the object's struct or, if it is static, the name of its global. */
    record Field(ObjectIrType.Instance owner, ObjectIrType type, boolean isStatic, String slot) {}

    /** {@code function} is its name in IR. */
    record Method(
            ObjectIrType.Instance owner,
            ObjectIrTypeDeclaration.Method declared,
            List<ObjectIrType> params,
            ObjectIrType returns,
            String function) {
        boolean hasBody() {
            return !declared.steps().isEmpty();
        }
    }

    private record Signature(ObjectIrType.Instance owner, String name, List<ObjectIrType> params) {}

    private final Map<ObjectIrType.Instance, ObjectIrTypeDeclaration> declared = new LinkedHashMap<>();
    private final Map<String, ObjectIrType.Instance> byName = new HashMap<>();
    private final Map<ObjectIrType.Instance, Set<ObjectIrType.Instance>> lineages = new HashMap<>();
    private final Map<ObjectIrType.Instance, Map<String, Field>> fields = new HashMap<>();
    private final Map<Signature, Method> methods = new LinkedHashMap<>();

    ObjectIrClassTable(List<ObjectIrTypeDeclaration> all, ModuleBuilder module) {
        for (ObjectIrTypeDeclaration type : all) {
            boolean isGlobal = type.namespace().isEmpty() || type.namespace().startsWith("<");
            ObjectIrType.Instance instance =
                    new ObjectIrType.Instance(isGlobal ? type.name() : type.namespace() + "." + type.name());
            if (declared.put(instance, type) != null) {
                throw type.place().refuse("the class " + ImportLocation.quote(instance.name()) + " is declared twice");
            }
            byName.put(instance.name(), instance);
        }
        declared.forEach((instance, type) -> byName.putIfAbsent(type.name(), instance));
        declared.keySet().forEach(instance -> lineage(instance, 0));
        declared.forEach((instance, type) -> declareMembers(instance, type, module));
    }

    private void declareMembers(ObjectIrType.Instance owner, ObjectIrTypeDeclaration type, ModuleBuilder module) {
        Map<String, Field> own = new LinkedHashMap<>();
        for (ObjectIrTypeDeclaration.Variable field : type.fields()) {
            String slot = module.freshName(type.name() + "." + field.name());
            if (own.put(field.name(), new Field(owner, valueType(field.type(), field.place()), field.isStatic(), slot))
                    != null) {
                throw field.place().refuse("the field " + ImportLocation.quote(field.name()) + " is declared twice");
            }
        }
        fields.put(owner, own);
        for (ObjectIrTypeDeclaration.Method method : type.methods()) {
            List<ObjectIrType> params = method.params().stream()
                    .map(param -> valueType(param.type(), param.place()))
                    .toList();
            Method resolved = new Method(
                    owner,
                    method,
                    params,
                    type(method.returns(), method.place()),
                    module.freshName(type.name() + "." + method.name()));
            if (methods.put(new Signature(owner, method.name(), params), resolved) != null) {
                throw method.place().refuse("a method with these parameters is declared twice");
            }
        }
    }

    /** The type itself, then its ancestors, starting with those of the base class. */
    private Set<ObjectIrType.Instance> lineage(ObjectIrType.Instance instance, int depth) {
        if (lineages.containsKey(instance)) {
            return lineages.get(instance);
        }
        ObjectIrTypeDeclaration type = requireNonNull(declared.get(instance));
        if (depth > MAX_DEPTH) {
            throw type.place()
                    .refuse(ImportLocation.quote(type.name()) + " inherits from itself, or through more than "
                            + MAX_DEPTH + " classes");
        }
        Set<ObjectIrType.Instance> lineage = new LinkedHashSet<>(List.of(instance));
        for (String name : type.parents()) {
            if (!type(name, type.place()).equals(ObjectIrPrimitives.OBJECT)) {
                lineage.addAll(lineage(instance(name, type.place()), depth + 1));
            }
        }
        if (lineage.size() > MAX_DEPTH) {
            throw type.place().refuse(ImportLocation.quote(type.name()) + " has more than " + MAX_DEPTH + " ancestors");
        }
        lineages.put(instance, lineage);
        return lineage;
    }

    /** A name matches with or without its namespace. */
    ObjectIrType.@Nullable Instance find(String name) {
        return byName.getOrDefault(
                name, name.startsWith("System.") ? null : byName.get(name.substring(name.lastIndexOf('.') + 1)));
    }

    ObjectIrType type(String written, ImportLocation place) {
        String name = written.replace("?", "");
        if (name.endsWith("[]") && name.length() < MAX_DEPTH) {
            return new ObjectIrType.ArrayOf(valueType(name.substring(0, name.length() - 2), place));
        }
        ObjectIrType found = find(name) != null ? find(name) : ObjectIrPrimitives.named(name);
        if (found == null) {
            throw place.refuse(
                    "there is no type " + ImportLocation.quote(name) + Suggestions.hint(name, byName.keySet()));
        }
        return found;
    }

    ObjectIrType valueType(String name, ImportLocation place) {
        ObjectIrType type = type(name, place);
        if (type.equals(ObjectIrPrimitives.VOID)) {
            throw place.refuse("no value has the type `void`");
        }
        return type;
    }

    ObjectIrType.Instance instance(String name, ImportLocation place) {
        if (type(name, place) instanceof ObjectIrType.Instance instance) {
            return instance;
        }
        throw place.refuse(ImportLocation.quote(name) + " is not a class");
    }

    /** Whether a reference of {@code type} is assignable to {@code wanted}. */
    boolean isA(ObjectIrType type, ObjectIrType wanted) {
        return type.equals(wanted)
                || wanted.equals(ObjectIrPrimitives.OBJECT)
                || (type.equals(ObjectIrPrimitives.NULL) && wanted.isReference())
                || (type instanceof ObjectIrType.Instance instance
                        && wanted instanceof ObjectIrType.Instance ancestor
                        && lineage(instance, 0).contains(ancestor));
    }

    /** The common supertype of two types where control flow merges; null if there is none. */
    @Nullable
    ObjectIrType common(ObjectIrType one, ObjectIrType other) {
        if (one.equals(other)) {
            return one;
        }
        if (!one.isReference() || !other.isReference()) {
            return one.isNumber() && one.getClass() == other.getClass() ? ObjectIrPrimitives.wider(one, other) : null;
        }
        Stream<? extends ObjectIrType> ancestors =
                one instanceof ObjectIrType.Instance instance ? lineage(instance, 0).stream() : Stream.of(one);
        return isA(one, other)
                ? other
                : ancestors
                        .filter(type -> isA(other, type))
                        .map(ObjectIrType.class::cast)
                        .findFirst()
                        .orElse(ObjectIrPrimitives.OBJECT);
    }

    List<ObjectIrType.Instance> descendants(ObjectIrType ancestor) {
        return declared.keySet().stream().filter(type -> isA(type, ancestor)).toList();
    }

    /** All fields of the type, including inherited and static ones. */
    List<Field> fields(ObjectIrType.Instance type) {
        return List.copyOf(lineage(type, 0)).reversed().stream()
                .flatMap(owner -> requireNonNull(fields.get(owner)).values().stream())
                .toList();
    }

    Optional<Field> field(ObjectIrType.Instance type, String name) {
        return lineage(type, 0).stream()
                .map(owner -> requireNonNull(fields.get(owner)).get(name))
                .filter(Objects::nonNull)
                .findFirst();
    }

    /** The nearest matching method, preferring one with a body. Constructors are not inherited. */
    Optional<Method> method(ObjectIrType.Instance type, String name, List<ObjectIrType> params) {
        return lineage(type, 0).stream()
                .limit(name.equals(ObjectIrInstruction.CONSTRUCTOR) ? 1 : MAX_DEPTH)
                .map(owner -> methods.get(new Signature(owner, name, params)))
                .filter(Objects::nonNull)
                .min(Comparator.comparing(method -> !method.hasBody()));
    }

    Collection<Method> methods() {
        return methods.values();
    }
}
