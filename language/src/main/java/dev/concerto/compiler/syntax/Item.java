package dev.concerto.compiler.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A declaration. */
@SuppressWarnings("AvoidCommonTypeNames") // Each record is named after its keyword, and is used as `Item.Enum`.
public sealed interface Item {
    Head head();

    /** What every item has. {@code range} covers all of it, from its first decorator on; {@code doc} is its doc comment's text. */
    record Head(List<Decorator> decorators, boolean isPublic, String doc, Range range) {}

    record Decorator(Name name, List<Expr.Argument> arguments, Range range) {}

    record TypeParam(Name name, List<NamePath> bounds) {}

    /** {@code name: value} */
    record Setting(Name name, Expr value) {}

    record Param(
            List<Decorator> decorators,
            Name name,
            boolean mutable,
            TypeExpr type,
            @Nullable Expr defaultValue) {}

    /** A field of a struct, a schema, a variant or a tool. {@code optional} is for {@code name?:}. */
    record Field(
            Head head,
            Name name,
            boolean optional,
            TypeExpr type,
            @Nullable Expr defaultValue) {}

    enum Self {
        NONE,
        VALUE,
        MUTABLE
    }

    /** {@code params} leave out {@code self}. The body is null where a semicolon stands for it. */
    record Function(
            Head head,
            Name name,
            boolean isAsync,
            List<TypeParam> typeParams,
            Self self,
            List<Param> params,
            @Nullable TypeExpr result,
            Expr.@Nullable Block body)
            implements Item {}

    /** A struct or a schema. {@code fields} is null for {@code schema Name;}, which only adds decorators to a schema. */
    record Struct(
            Head head,
            Name name,
            boolean isSchema,
            List<TypeParam> typeParams,
            @Nullable List<Field> fields) implements Item {}

    record Enum(Head head, Name name, List<TypeParam> typeParams, List<Variant> variants) implements Item {}

    /** The fields of a positional variant are named {@code _0}, {@code _1} and so on; one without fields is positional. */
    record Variant(Head head, Name name, boolean positional, List<Field> fields) {}

    record Trait(Head head, Name name, List<TypeParam> typeParams, List<Function> methods) implements Item {}

    record Impl(
            Head head,
            List<TypeParam> typeParams,
            TypeExpr.@Nullable Named trait,
            TypeExpr target,
            List<Function> methods)
            implements Item {}

    record Alias(Head head, Name name, List<TypeParam> typeParams, TypeExpr type) implements Item {}

    record Const(Head head, Name name, TypeExpr type, Expr value) implements Item {}

    /** Brace groups are flattened into one import per name; {@code a::{self}} imports {@code a}. */
    record Use(Head head, List<Import> imports) implements Item {}

    record Import(NamePath path, @Nullable Name alias, boolean wildcard) {}

    /** {@code items} is null for {@code mod name;}, whose items are in another file. */
    record Module(Head head, Name name, @Nullable List<Item> items) implements Item {}

    enum ObjectKind {
        MODEL,
        AGENT,
        TOOL,
        MCP,
        CONNECT
    }

    /**
     * A {@code model}, {@code agent}, {@code tool}, {@code mcp} or {@code connect} block. In a tool, {@code description}
     * is a setting and every other {@code name: Type} is a field; only tools and MCP servers have methods.
     */
    record Service(
            Head head,
            ObjectKind kind,
            Name name,
            List<NamePath> traits,
            List<Setting> settings,
            List<Field> fields,
            List<Function> methods)
            implements Item {}

    enum StoreKind {
        HASHMAP,
        LEDGER,
        MEMORY
    }

    /** A hashmap, a ledger or a memory. {@code db} is the older keyword for {@code hashmap}. */
    record Store(Head head, StoreKind kind, Name name, TypeExpr type, Expr value) implements Item {}

    /**
     * The shorthand {@code stage name = value;} is parsed as a stage that returns Any and has one parameter. In the
     * first stage that is the pipeline's input; in later ones it is named after the previous stage and has the type
     * Any.
     */
    record Pipeline(
            Head head,
            Name name,
            @Nullable Param input,
            @Nullable TypeExpr output,
            List<Function> stages) implements Item {}
}
