package dev.concerto.compiler.check.editor;

import static java.util.stream.Collectors.joining;

import dev.concerto.compiler.check.context.CheckerContext;
import dev.concerto.compiler.check.declarations.DecoratorChecker;
import dev.concerto.compiler.check.names.StandardWords;
import dev.concerto.compiler.check.names.Symbol;
import dev.concerto.compiler.check.program.LocalVariable;
import dev.concerto.compiler.check.types.CallSignature;
import dev.concerto.compiler.check.types.LibraryTypes;
import dev.concerto.compiler.check.types.Type;
import dev.concerto.compiler.check.types.TypedMember;
import dev.concerto.compiler.index.IndexedCall;
import dev.concerto.compiler.index.NameDescription;
import dev.concerto.compiler.syntax.Expr;
import dev.concerto.compiler.syntax.Item;
import dev.concerto.compiler.syntax.Range;
import dev.concerto.library.BuiltinType;
import dev.concerto.library.Library;
import dev.concerto.library.Signature;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Describes symbols for an editor: their kind, signature and documentation. */
record NameDescriber(CheckerContext checker) {
    private static final int MOST_MEMBERS = 30;

    static NameDescription of(LocalVariable local) {
        return new NameDescription(
                local.name(),
                NameDescription.Kind.VARIABLE,
                (local.mutable ? "mut " : "") + local.name() + ": " + local.type.text(),
                "");
    }

    static NameDescription of(TypedMember member, NameDescription.Kind kind, String doc) {
        return new NameDescription(
                member.name(), kind, member.name() + ": " + member.type().text(), doc);
    }

    NameDescription of(Signature builtin) {
        CallSignature callable = checker.library.of(builtin);
        String path = builtin.name()
                .substring(0, builtin.name().length() - builtin.simpleName().length());
        String owner = builtin.receiver() == null ? path : builtin.receiver() + ".";
        return new NameDescription(
                builtin.simpleName(),
                kindOf(callable),
                "fn " + owner + shown(callable).label(),
                builtin.doc());
    }

    private static NameDescription.Kind kindOf(CallSignature callable) {
        return callable.receiver() == null ? NameDescription.Kind.FUNCTION : NameDescription.Kind.METHOD;
    }

    static IndexedCall.Shown shown(CallSignature callable) {
        StringBuilder label = new StringBuilder(callable.name())
                .append(angled(callable.own()))
                .append('(');
        List<Range> params = new ArrayList<>();
        for (TypedMember param : callable.params()) {
            int start = label.append(params.isEmpty() ? "" : ", ").length();
            label.append(
                            callable.variadic()
                                            && params.size() + 1
                                                    == callable.params().size()
                                    ? "..."
                                    : "")
                    .append(
                            param.name().matches("_\\d+")
                                    ? ""
                                    : param.name() + (param.fallback() == null ? ": " : "?: "))
                    .append(param.type().text());
            params.add(new Range(start, label.length()));
        }
        label.append(
                callable.result().is("Nil") ? ")" : ") -> " + callable.result().text());
        return new IndexedCall.Shown(label.toString(), params);
    }

    private static String angled(List<Type.Parameter> parameters) {
        return parameters.isEmpty()
                ? ""
                : parameters.stream().map(parameter -> parameter.name).collect(joining(", ", "<", ">"));
    }

    NameDescription of(Symbol symbol) {
        String name = symbol.name();
        return switch (symbol) {
            case Symbol.Builtin _ -> builtin(name);
            case Symbol.Module _ -> new NameDescription(name, NameDescription.Kind.MODULE, "mod " + name, "");
            case Symbol.Function function -> function(function);
            case Symbol.Data data -> data(data);
            case Symbol.Variant variant ->
                new NameDescription(
                        name,
                        NameDescription.Kind.VARIANT,
                        variant.owner.name() + "::" + variant(variant),
                        variant.item.head().doc());
            case Symbol.TypeName alias ->
                new NameDescription(
                        name,
                        NameDescription.Kind.TYPE,
                        "type " + name + angled(alias.parameters)
                                + (alias.type.get() instanceof Type.Parameter
                                        ? ""
                                        : " = " + alias.type.get().text()),
                        alias.doc);
            case Symbol.Constant constant ->
                new NameDescription(
                        name,
                        NameDescription.Kind.CONSTANT,
                        "const " + name + ": " + checker.signatures.of(constant).text(),
                        constant.item.head().doc());
            case Symbol.Service service ->
                new NameDescription(
                        name,
                        NameDescription.Kind.OBJECT,
                        service.role.name().toLowerCase(Locale.ROOT) + " " + name,
                        service.item.head().doc());
            case Symbol.Shared shared ->
                new NameDescription(
                        name,
                        NameDescription.Kind.OBJECT,
                        keywordOf(shared) + " " + name + ": "
                                + checker.signatures.of(shared).text(),
                        shared.item.head().doc());
            case Symbol.Untyped _ -> new NameDescription(name, NameDescription.Kind.VARIABLE, name + ": Any", "");
        };
    }

    private static String keywordOf(Symbol symbol) {
        return symbol.kind().substring(symbol.kind().indexOf(' ') + 1);
    }

    private NameDescription builtin(String path) {
        Signature function = Library.STANDARD.function(path);
        if (function != null) {
            return of(function);
        }
        String name = path.substring(path.lastIndexOf(':') + 1);
        if (path.startsWith("std")) {
            return new NameDescription(name, NameDescription.Kind.MODULE, "mod " + path, "");
        }
        BuiltinType type = Library.STANDARD.type(path);
        return type == null
                ? new NameDescription(
                        name,
                        name.equals(StandardWords.NONE) ? NameDescription.Kind.VARIANT : NameDescription.Kind.TYPE,
                        name,
                        "")
                : new NameDescription(
                        name,
                        NameDescription.Kind.TYPE,
                        "struct " + name + braced(fields(LibraryTypes.fieldsOf(Type.of(name)))),
                        type.doc());
    }

    private NameDescription function(Symbol.Function function) {
        CallSignature callable = checker.signatures.of(function);
        String owner =
                function.trait != null ? function.trait.name() : function.owner == null ? "" : function.owner.text();
        String doc = function.item.head().doc();
        Item.Decorator describe = DecoratorChecker.find(function.item.head().decorators(), "describe");
        if (doc.isEmpty()
                && describe != null
                && !describe.arguments().isEmpty()
                && describe.arguments().getFirst().value() instanceof Expr.Literal literal) {
            doc = String.valueOf(literal.value());
        }
        return new NameDescription(
                function.name(),
                kindOf(callable),
                "fn " + (owner.isEmpty() ? "" : owner + (function.hasSelf() ? "." : "::"))
                        + shown(callable).label(),
                doc);
    }

    private NameDescription data(Symbol.Data data) {
        boolean isEnum = data.item instanceof Item.Enum;
        List<String> members = isEnum
                ? data.variants.values().stream().map(this::variant).toList()
                : fields(checker.signatures.fieldsOf(data));
        return new NameDescription(
                data.name(),
                data.isTrait()
                        ? NameDescription.Kind.TRAIT
                        : isEnum ? NameDescription.Kind.ENUM : NameDescription.Kind.TYPE,
                keywordOf(data) + " " + data.name() + angled(data.parameters) + braced(members),
                data.item.head().doc());
    }

    private String variant(Symbol.Variant variant) {
        Map<String, TypedMember> fields = checker.signatures.fieldsOf(variant);
        if (fields.isEmpty()) {
            return variant.name();
        }
        return variant.name()
                + (variant.item.positional()
                        ? fields.values().stream()
                                .map(field -> field.type().text())
                                .collect(joining(", ", "(", ")"))
                        : " { " + String.join(", ", fields(fields)) + " }");
    }

    private static List<String> fields(Map<String, TypedMember> fields) {
        return fields.values().stream()
                .map(field -> field.name() + ": " + field.type().text())
                .toList();
    }

    private static String braced(List<String> members) {
        return members.isEmpty()
                ? ""
                : members.stream()
                        .limit(MOST_MEMBERS)
                        .collect(joining(
                                ",\n    ", " {\n    ", members.size() > MOST_MEMBERS ? ",\n    // ...\n}" : ",\n}"));
    }
}
