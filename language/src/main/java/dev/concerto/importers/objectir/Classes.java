package dev.concerto.importers.objectir;

import static java.util.Objects.requireNonNull;

import dev.concerto.importers.ModuleBuilder;
import dev.concerto.importers.Place;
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
final class Classes {
    private static final int MAX_DEPTH = 200;

    /** {@code slot} is its field in the object's struct, or its global. */
    record Field(Type.Instance owner, Type type, boolean isStatic, String slot) {}

    /** {@code function} is its name in IR. */
    record Method(Type.Instance owner, Declared.Method declared, List<Type> params, Type returns, String function) {
        boolean hasBody() {
            return !declared.steps().isEmpty();
        }
    }

    private record Signature(Type.Instance owner, String name, List<Type> params) {}

    private final Map<Type.Instance, Declared> declared = new LinkedHashMap<>();
    private final Map<String, Type.Instance> byName = new HashMap<>();
    private final Map<Type.Instance, Set<Type.Instance>> lineages = new HashMap<>();
    private final Map<Type.Instance, Map<String, Field>> fields = new HashMap<>();
    private final Map<Signature, Method> methods = new LinkedHashMap<>();

    Classes(List<Declared> all, ModuleBuilder module) {
        for (Declared type : all) {
            boolean isGlobal = type.namespace().isEmpty() || type.namespace().startsWith("<");
            Type.Instance instance = new Type.Instance(isGlobal ? type.name() : type.namespace() + "." + type.name());
            if (declared.put(instance, type) != null) {
                throw type.place().refuse("the class " + Place.quote(instance.name()) + " is declared twice");
            }
            byName.put(instance.name(), instance);
        }
        declared.forEach((instance, type) -> byName.putIfAbsent(type.name(), instance));
        declared.keySet().forEach(instance -> lineage(instance, 0));
        declared.forEach((instance, type) -> declareMembers(instance, type, module));
    }

    private void declareMembers(Type.Instance owner, Declared type, ModuleBuilder module) {
        Map<String, Field> own = new LinkedHashMap<>();
        for (Declared.Variable field : type.fields()) {
            String slot = module.freshName(type.name() + "." + field.name());
            if (own.put(field.name(), new Field(owner, valueType(field.type(), field.place()), field.isStatic(), slot))
                    != null) {
                throw field.place().refuse("the field " + Place.quote(field.name()) + " is declared twice");
            }
        }
        fields.put(owner, own);
        for (Declared.Method method : type.methods()) {
            List<Type> params = method.params().stream()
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

    /** The type itself, and then its ancestors, the base's first. */
    private Set<Type.Instance> lineage(Type.Instance instance, int depth) {
        if (lineages.containsKey(instance)) {
            return lineages.get(instance);
        }
        Declared type = requireNonNull(declared.get(instance));
        if (depth > MAX_DEPTH) {
            throw type.place()
                    .refuse(Place.quote(type.name()) + " inherits from itself, or through more than " + MAX_DEPTH
                            + " classes");
        }
        Set<Type.Instance> lineage = new LinkedHashSet<>(List.of(instance));
        for (String name : type.parents()) {
            if (!type(name, type.place()).equals(Primitives.OBJECT)) {
                lineage.addAll(lineage(instance(name, type.place()), depth + 1));
            }
        }
        if (lineage.size() > MAX_DEPTH) {
            throw type.place().refuse(Place.quote(type.name()) + " has more than " + MAX_DEPTH + " ancestors");
        }
        lineages.put(instance, lineage);
        return lineage;
    }

    /** A name matches with or without its namespace. */
    Type.@Nullable Instance find(String name) {
        return byName.getOrDefault(
                name, name.startsWith("System.") ? null : byName.get(name.substring(name.lastIndexOf('.') + 1)));
    }

    Type type(String written, Place place) {
        String name = written.replace("?", "");
        if (name.endsWith("[]") && name.length() < MAX_DEPTH) {
            return new Type.ArrayOf(valueType(name.substring(0, name.length() - 2), place));
        }
        Type found = find(name) != null ? find(name) : Primitives.named(name);
        if (found == null) {
            throw place.refuse("there is no type " + Place.quote(name) + Suggestions.hint(name, byName.keySet()));
        }
        return found;
    }

    Type valueType(String name, Place place) {
        Type type = type(name, place);
        if (type.equals(Primitives.VOID)) {
            throw place.refuse("no value has the type `void`");
        }
        return type;
    }

    Type.Instance instance(String name, Place place) {
        if (type(name, place) instanceof Type.Instance instance) {
            return instance;
        }
        throw place.refuse(Place.quote(name) + " is not a class");
    }

    /** Whether a reference of one type may be kept as another. */
    boolean isA(Type type, Type wanted) {
        return type.equals(wanted)
                || wanted.equals(Primitives.OBJECT)
                || (type.equals(Primitives.NULL) && wanted.isReference())
                || (type instanceof Type.Instance instance
                        && wanted instanceof Type.Instance ancestor
                        && lineage(instance, 0).contains(ancestor));
    }

    /** What two paths agree on; null if nothing. */
    @Nullable
    Type common(Type one, Type other) {
        if (one.equals(other)) {
            return one;
        }
        if (!one.isReference() || !other.isReference()) {
            return one.isNumber() && one.getClass() == other.getClass() ? Primitives.wider(one, other) : null;
        }
        Stream<? extends Type> ancestors =
                one instanceof Type.Instance instance ? lineage(instance, 0).stream() : Stream.of(one);
        return isA(one, other)
                ? other
                : ancestors
                        .filter(type -> isA(other, type))
                        .map(Type.class::cast)
                        .findFirst()
                        .orElse(Primitives.OBJECT);
    }

    List<Type.Instance> descendants(Type ancestor) {
        return declared.keySet().stream().filter(type -> isA(type, ancestor)).toList();
    }

    /** Also the inherited ones, and the static ones. */
    List<Field> fields(Type.Instance type) {
        return List.copyOf(lineage(type, 0)).reversed().stream()
                .flatMap(owner -> requireNonNull(fields.get(owner)).values().stream())
                .toList();
    }

    Optional<Field> field(Type.Instance type, String name) {
        return lineage(type, 0).stream()
                .map(owner -> requireNonNull(fields.get(owner)).get(name))
                .filter(Objects::nonNull)
                .findFirst();
    }

    /** The nearest that has a body, if one has. Constructors are not inherited. */
    Optional<Method> method(Type.Instance type, String name, List<Type> params) {
        return lineage(type, 0).stream()
                .limit(name.equals(Step.CONSTRUCTOR) ? 1 : MAX_DEPTH)
                .map(owner -> methods.get(new Signature(owner, name, params)))
                .filter(Objects::nonNull)
                .min(Comparator.comparing(method -> !method.hasBody()));
    }

    Collection<Method> methods() {
        return methods.values();
    }
}
