package dev.concerto.compiler.check.names;

import static java.util.Objects.requireNonNull;

import dev.concerto.compiler.check.declarations.DecoratorChecker;
import dev.concerto.compiler.check.patterns.MatchCoverage;
import dev.concerto.compiler.check.program.CheckedProgram;
import dev.concerto.compiler.check.types.CallSignature;
import dev.concerto.compiler.check.types.Type;
import dev.concerto.compiler.check.types.TypedMember;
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

/** A declaration that a name can resolve to, other than a local variable. Symbols are compared by identity. */
public abstract sealed class Symbol {
    private final String name;

    /** Where it is declared; null for a built-in. */
    public final @Nullable Scope home;

    public final boolean isPublic;

    /** Its name in IR, which is unique in the program. */
    public String irName;

    private Symbol(String name, @Nullable Scope home, boolean isPublic) {
        this.name = name;
        this.home = home;
        this.isPublic = isPublic;
        this.irName = name;
    }

    public final String name() {
        return name;
    }

    public final Scope scope() {
        return requireNonNull(home);
    }

    /** "a function", "a module" and so on. */
    public abstract String kind();

    public static final class Module extends Symbol {
        public final Scope members;

        public Module(String name, @Nullable Scope home, boolean isPublic, Scope members) {
            super(name, home, isPublic);
            this.members = members;
        }

        @Override
        public String kind() {
            return "a module";
        }
    }

    /** A function, a type or a module of the library, named by its full path. */
    public static final class Builtin extends Symbol {
        public Builtin(String path) {
            super(path, null, true);
        }

        @Override
        public String kind() {
            return Library.STANDARD.function(name()) != null
                    ? "a function"
                    : name().startsWith("std") ? "a module" : "a built-in type";
        }
    }

    /** A type parameter, {@code Self}, or an alias. */
    public static final class TypeName extends Symbol {
        public final List<Type.Parameter> parameters;
        public final Lazy<Type> type;
        public final String doc;

        public TypeName(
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
        public String kind() {
            return "a type";
        }
    }

    /** A struct, a schema, an enum or a trait. */
    public static final class Data extends Symbol {
        public final Item item;
        public final List<Type.Parameter> parameters;
        public final Map<String, Variant> variants = new LinkedHashMap<>();
        public final Map<String, Function> traitMethods = new LinkedHashMap<>();

        /** The declaration's decorators, and those of any later {@code schema Name;}. */
        public final List<Item.Decorator> decorators;

        public @Nullable List<MatchCoverage.Constructor> constructors;

        public @Nullable Map<String, TypedMember> fields;

        public Data(String name, Scope home, Item item, List<Type.Parameter> parameters) {
            super(name, home, item.head().isPublic());
            this.item = item;
            this.parameters = parameters;
            this.decorators = new ArrayList<>(item.head().decorators());
        }

        public boolean isTrait() {
            return item instanceof Item.Trait;
        }

        public boolean isSchema() {
            return item instanceof Item.Struct struct && struct.isSchema();
        }

        /** A mode such as {@code @partial} applies to the whole schema, even if it is written on a field. */
        public boolean hasMode(String mode) {
            List<Item.Field> declared =
                    item instanceof Item.Struct struct ? requireNonNull(struct.fields()) : List.of();
            return Stream.concat(
                            decorators.stream(), declared.stream().flatMap(field -> field.head().decorators().stream()))
                    .anyMatch(decorator -> decorator.name().text().equals(mode));
        }

        public Type with(List<? extends Type> arguments) {
            return new Type.Named(name(), List.copyOf(arguments), this);
        }

        public Type fresh() {
            return with(parameters.stream().map(_ -> new Type.Unknown()).toList());
        }

        /** Maps its type parameters to their arguments in {@code type}. */
        public Map<Type.Parameter, Type> argumentsIn(Type type) {
            return IntStream.range(0, parameters.size()).boxed().collect(Collectors.toMap(parameters::get, type::part));
        }

        @Override
        public String kind() {
            return isTrait() ? "a trait" : item instanceof Item.Enum ? "an enum" : isSchema() ? "a schema" : "a struct";
        }
    }

    public static final class Variant extends Symbol {
        public final Data owner;
        public final Item.Variant item;

        public @Nullable Map<String, TypedMember> fields;

        public Variant(Data owner, Item.Variant item) {
            super(item.name().text(), owner.home, true);
            this.owner = owner;
            this.item = item;
            this.irName = owner.irName + "::" + name();
        }

        public String fullName() {
            return owner.name() + "::" + name();
        }

        @Override
        public String kind() {
            return "a variant";
        }
    }

    /** A function, a method, a stage or a test. */
    public static final class Function extends Symbol {
        public final Item.Function item;

        /** For a method, the type that it belongs to and that type's parameters. */
        public final @Nullable Type owner;

        public final List<Type.Parameter> ownerParameters;

        public @Nullable Data trait;

        public @Nullable CallSignature signature;

        public @Nullable Scope inner;

        public CheckedProgram.@Nullable Routine checked;

        public Function(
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

        public boolean hasSelf() {
            return item.self() != Item.Self.NONE;
        }

        /** Decided by where it is declared, because a later evaluation's {@code main} takes over the IR name. */
        public boolean isMain() {
            return name().equals(IrFunction.MAIN)
                    && equals(scope().crate.root.members.items.get(name()));
        }

        public boolean isTest() {
            return DecoratorChecker.find(item.head().decorators(), "test") != null;
        }

        @Override
        public String kind() {
            return "a function";
        }
    }

    public static final class Constant extends Symbol {
        public final Item.Const item;

        public @Nullable Type type;

        public Constant(Item.Const item, Scope home) {
            super(item.name().text(), home, item.head().isPublic());
            this.item = item;
        }

        @Override
        public String kind() {
            return "a constant";
        }
    }

    /** A global of an IR module that was evaluated earlier. */
    public static final class Untyped extends Symbol {
        public Untyped(String name, Scope home) {
            super(name, home, true);
        }

        @Override
        public String kind() {
            return "a value";
        }
    }

    /** A model, an agent, a tool or an MCP server. */
    public static final class Service extends Symbol {
        public final Item.Service item;
        public final Item.ObjectKind role;

        /** The methods declared inside its own braces. */
        public final Map<String, Function> methods = new LinkedHashMap<>();

        public @Nullable Map<String, TypedMember> fields;

        public Service(Item.Service item, Scope home) {
            super(item.name().text(), home, item.head().isPublic());
            this.item = item;
            // In the older syntax, an `agent` without a connector declares a model.
            boolean isModel = item.kind() == Item.ObjectKind.AGENT
                    && item.settings().stream()
                            .noneMatch(setting -> setting.name().text().equals("connector"));
            role = isModel ? Item.ObjectKind.MODEL : item.kind();
        }

        public boolean isTool() {
            return role == Item.ObjectKind.TOOL || role == Item.ObjectKind.MCP;
        }

        public Type type() {
            return new Type.Named(
                    isTool() ? "Tool" : role == Item.ObjectKind.MODEL ? "Model" : "Agent", List.of(), this);
        }

        @Override
        public String kind() {
            return isTool() ? "a tool" : role == Item.ObjectKind.MODEL ? "a model" : "an agent";
        }
    }

    /** A hashmap, a ledger, a memory or a pipeline. */
    public static final class Shared extends Symbol {
        public final Item item;

        public @Nullable Type type;

        public Shared(String name, Item item, Scope home) {
            super(name, home, item.head().isPublic());
            this.item = item;
        }

        @Override
        public String kind() {
            return item instanceof Item.Store store
                    ? "a " + store.kind().name().toLowerCase(Locale.ROOT)
                    : "a pipeline";
        }
    }
}
