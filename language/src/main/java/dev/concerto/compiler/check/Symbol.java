package dev.concerto.compiler.check;

import static java.util.Objects.requireNonNull;

import dev.concerto.compiler.syntax.Item;
import dev.concerto.ir.IrFunction;
import dev.concerto.library.Library;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a name can stand for, locals aside. Symbols are told apart by identity. */
abstract sealed class Symbol {
    private final String name;

    /** Where it is declared; null for a built-in. */
    final @Nullable Scope home;

    final boolean isPublic;

    /** Its name in IR, which is unique in the program. */
    String irName;

    private Symbol(String name, @Nullable Scope home, boolean isPublic) {
        this.name = name;
        this.home = home;
        this.isPublic = isPublic;
        this.irName = name;
    }

    final String name() {
        return name;
    }

    final Scope scope() {
        return requireNonNull(home);
    }

    /** "a function", "a module" and so on. */
    abstract String kind();

    static final class Module extends Symbol {
        final Scope members;

        Module(String name, @Nullable Scope home, boolean isPublic, Scope members) {
            super(name, home, isPublic);
            this.members = members;
        }

        @Override
        String kind() {
            return "a module";
        }
    }

    /** A function, a type or a module of the library, named by its full path. */
    static final class Builtin extends Symbol {
        Builtin(String path) {
            super(path, null, true);
        }

        @Override
        String kind() {
            return Library.STANDARD.function(name()) != null
                    ? "a function"
                    : name().startsWith("std") ? "a module" : "a built-in type";
        }
    }

    /** A type parameter, {@code Self}, or an alias. */
    static final class TypeName extends Symbol {
        final List<Type.Parameter> parameters;
        final Lazy<Type> type;
        final String doc;

        TypeName(
                String name,
                Scope home,
                boolean isPublic,
                List<Type.Parameter> parameters,
                Lazy<Type> type,
                String doc) {
            super(name, home, isPublic);
            this.parameters = parameters;
            this.type = type;
            this.doc = doc;
        }

        @Override
        String kind() {
            return "a type";
        }
    }

    /** A struct, a schema, an enum or a trait. */
    static final class Data extends Symbol {
        final Item item;
        final List<Type.Parameter> parameters;
        final Map<String, Variant> variants = new LinkedHashMap<>();
        final Map<String, Function> traitMethods = new LinkedHashMap<>();

        /** Those of the declaration, and of any {@code schema Name;} after it. */
        final List<Item.Decorator> decorators;

        @Nullable
        List<Coverage.Constructor> constructors;

        @Nullable
        Map<String, Member> fields;

        Data(String name, Scope home, Item item, List<Type.Parameter> parameters) {
            super(name, home, item.head().isPublic());
            this.item = item;
            this.parameters = parameters;
            this.decorators = new ArrayList<>(item.head().decorators());
        }

        boolean isTrait() {
            return item instanceof Item.Trait;
        }

        boolean isSchema() {
            return item instanceof Item.Struct struct && struct.isSchema();
        }

        /** A mode such as {@code @partial} may also stand before a field, and then too holds for the whole schema. */
        boolean hasMode(String mode) {
            List<Item.Field> declared =
                    item instanceof Item.Struct struct ? requireNonNull(struct.fields()) : List.of();
            return Stream.concat(
                            decorators.stream(), declared.stream().flatMap(field -> field.head().decorators().stream()))
                    .anyMatch(decorator -> decorator.name().text().equals(mode));
        }

        Type with(List<? extends Type> arguments) {
            return new Type.Named(name(), List.copyOf(arguments), this);
        }

        Type fresh() {
            return with(parameters.stream().map(_ -> new Type.Unknown()).toList());
        }

        /** What its parameters stand for in {@code type}. */
        Map<Type.Parameter, Type> argumentsIn(Type type) {
            return IntStream.range(0, parameters.size()).boxed().collect(Collectors.toMap(parameters::get, type::part));
        }

        @Override
        String kind() {
            return isTrait() ? "a trait" : item instanceof Item.Enum ? "an enum" : isSchema() ? "a schema" : "a struct";
        }
    }

    static final class Variant extends Symbol {
        final Data owner;
        final Item.Variant item;

        @Nullable
        Map<String, Member> fields;

        Variant(Data owner, Item.Variant item) {
            super(item.name().text(), owner.home, true);
            this.owner = owner;
            this.item = item;
            this.irName = owner.irName + "::" + name();
        }

        String fullName() {
            return owner.name() + "::" + name();
        }

        @Override
        String kind() {
            return "a variant";
        }
    }

    /** A function, a method, a stage or a test. */
    static final class Function extends Symbol {
        final Item.Function item;

        /** The type that it is a method of, and the type parameters that come with that. */
        final @Nullable Type owner;

        final List<Type.Parameter> ownerParameters;

        @Nullable
        Data trait;

        @Nullable
        Callable signature;

        @Nullable
        Scope inner;

        Facts.@Nullable Routine checked;

        Function(
                Item.Function item,
                Scope home,
                boolean isPublic,
                @Nullable Type owner,
                List<Type.Parameter> ownerParameters) {
            super(item.name().text(), home, isPublic);
            this.item = item;
            this.owner = owner;
            this.ownerParameters = ownerParameters;
        }

        boolean hasSelf() {
            return item.self() != Item.Self.NONE;
        }

        /** By its place and not by its IR name, which a later text takes from it. */
        boolean isMain() {
            return name().equals(IrFunction.MAIN)
                    && equals(scope().crate.root.members.items.get(name()));
        }

        boolean isTest() {
            return Decorators.find(item.head().decorators(), "test") != null;
        }

        @Override
        String kind() {
            return "a function";
        }
    }

    static final class Constant extends Symbol {
        final Item.Const item;

        @Nullable
        Type type;

        Constant(Item.Const item, Scope home) {
            super(item.name().text(), home, item.head().isPublic());
            this.item = item;
        }

        @Override
        String kind() {
            return "a constant";
        }
    }

    /** A global of IR that was evaluated earlier. */
    static final class Untyped extends Symbol {
        Untyped(String name, Scope home) {
            super(name, home, true);
        }

        @Override
        String kind() {
            return "a value";
        }
    }

    /** A model, an agent, a tool or an MCP server. */
    static final class Service extends Symbol {
        final Item.Service item;
        final Item.ObjectKind role;

        /** The methods in its own block. */
        final Map<String, Function> methods = new LinkedHashMap<>();

        @Nullable
        Map<String, Member> fields;

        Service(Item.Service item, Scope home) {
            super(item.name().text(), home, item.head().isPublic());
            this.item = item;
            // In the earlier vocabulary a model is an `agent` that has no connector.
            boolean isModel = item.kind() == Item.ObjectKind.AGENT
                    && item.settings().stream()
                            .noneMatch(setting -> setting.name().text().equals("connector"));
            role = isModel ? Item.ObjectKind.MODEL : item.kind();
        }

        boolean isTool() {
            return role == Item.ObjectKind.TOOL || role == Item.ObjectKind.MCP;
        }

        Type type() {
            return new Type.Named(
                    isTool() ? "Tool" : role == Item.ObjectKind.MODEL ? "Model" : "Agent", List.of(), this);
        }

        @Override
        String kind() {
            return isTool() ? "a tool" : role == Item.ObjectKind.MODEL ? "a model" : "an agent";
        }
    }

    /** A hashmap, a ledger, a memory or a pipeline. */
    static final class Shared extends Symbol {
        final Item item;

        @Nullable
        Type type;

        Shared(String name, Item item, Scope home) {
            super(name, home, item.head().isPublic());
            this.item = item;
        }

        @Override
        String kind() {
            return item instanceof Item.Store store
                    ? "a " + store.kind().name().toLowerCase(Locale.ROOT)
                    : "a pipeline";
        }
    }
}
