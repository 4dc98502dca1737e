package dev.concerto.compiler.check.types;

import static java.util.Objects.requireNonNull;

import dev.concerto.compiler.check.context.CheckerContext;
import dev.concerto.compiler.check.declarations.PipelineChecker;
import dev.concerto.compiler.check.declarations.StoreChecker;
import dev.concerto.compiler.check.editor.IndexRecorder;
import dev.concerto.compiler.check.expressions.BodyChecker;
import dev.concerto.compiler.check.expressions.FunctionContext;
import dev.concerto.compiler.check.names.Lazy;
import dev.concerto.compiler.check.names.Scope;
import dev.concerto.compiler.check.names.Symbol;
import dev.concerto.compiler.check.program.Term;
import dev.concerto.compiler.check.program.Terms;
import dev.concerto.compiler.syntax.Expr;
import dev.concerto.compiler.syntax.Item;
import dev.concerto.compiler.syntax.Name;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Resolves the declared types of parameters, fields, constants and stores, lazily and once each. */
public record SignatureResolver(CheckerContext checker) {

    public CallSignature of(Symbol.Function function) {
        if (function.signature != null) {
            return function.signature;
        }
        Scope scope = new Scope(function.scope());
        function.inner = scope;
        List<Type.Parameter> own = checker.types.declare(scope, function.item.typeParams(), Runnable::run);
        Map<String, TypedMember> params = new LinkedHashMap<>();
        for (Item.Param param : function.item.params()) {
            checker.declarer.addOnce(
                    scope,
                    params,
                    param.name(),
                    member(
                            scope,
                            function,
                            param.name(),
                            checker.types.resolve(scope, param.type()),
                            true,
                            param.defaultValue(),
                            false));
            if (function.item.body() == null) {
                checker.indexRecorder.parameter(
                        scope,
                        param.name(),
                        requireNonNull(params.get(param.name().text())));
            }
        }
        Type result = checker.types.resolveOr(scope, function.item.result(), Type.NIL);
        function.signature = new CallSignature(
                function.name(),
                own,
                function.ownerParameters,
                function.hasSelf() ? function.owner : null,
                List.copyOf(params.values()),
                false,
                result);
        return function.signature;
    }

    private TypedMember member(
            Scope scope, Symbol owner, Name name, Type type, boolean isPublic, @Nullable Expr value, boolean optional) {
        if (value == null) {
            return new TypedMember(
                    name.text(),
                    type,
                    isPublic,
                    optional ? Terms::none : null,
                    null,
                    IndexRecorder.siteOf(scope, name));
        }
        Lazy<Term> term = new Lazy<>(
                () -> new BodyChecker(checker, scope, null, FunctionContext.plain(type))
                        .finish(body -> body.expect(value, type)),
                () -> {
                    checker.report.error(
                            scope,
                            value.range(),
                            "the default of `" + name.text() + "` in `" + owner.name() + "` needs itself");
                    return Terms.NIL;
                });
        checker.pending.add(term::get);
        return new TypedMember(
                name.text(),
                type,
                isPublic,
                term::get,
                checker.constants.of(scope, value),
                IndexRecorder.siteOf(scope, name));
    }

    public Map<String, TypedMember> fieldsOf(Symbol.Data data) {
        if (data.fields == null) {
            List<Item.Field> declared =
                    data.item instanceof Item.Struct struct ? requireNonNull(struct.fields()) : List.of();
            data.fields =
                    fields(data.scope(), data, declared, data.isSchema(), data.isSchema() && data.hasMode("partial"));
        }
        return data.fields;
    }

    public Map<String, TypedMember> fieldsOf(Symbol.Variant variant) {
        if (variant.fields == null) {
            variant.fields = fields(variant.scope(), variant, variant.item.fields(), true, false);
        }
        return variant.fields;
    }

    public Map<String, TypedMember> fieldsOf(Symbol.Service tool) {
        if (tool.fields == null) {
            tool.fields = fields(tool.scope(), tool, tool.item.fields(), true, false);
        }
        return tool.fields;
    }

    private Map<String, TypedMember> fields(
            Scope scope, Symbol owner, List<Item.Field> declared, boolean allPublic, boolean partial) {
        Map<String, TypedMember> fields = new LinkedHashMap<>();
        for (Item.Field field : declared) {
            Type type = checker.types.resolve(scope, field.type());
            boolean optional = field.optional() || (partial && field.defaultValue() == null);
            Type held = optional && !type.is("Option") ? Type.of("Option", type) : type;
            boolean mayBeLeftOut =
                    optional || (held.is("Option") && owner instanceof Symbol.Data data && data.isSchema());
            checker.declarer.addOnce(
                    scope,
                    fields,
                    field.name(),
                    member(
                            scope,
                            owner,
                            field.name(),
                            held,
                            allPublic || field.head().isPublic(),
                            field.defaultValue(),
                            mayBeLeftOut));
            checker.indexRecorder.declared(
                    scope, field, requireNonNull(fields.get(field.name().text())));
        }
        return fields;
    }

    /** The fields that a value of the type has, with its type arguments filled in. */
    public Map<String, TypedMember> fieldsOf(Type type) {
        return switch (type.declaration()) {
            case Symbol.Data data -> substitute(fieldsOf(data), data.argumentsIn(type));
            case Symbol.Service tool -> fieldsOf(tool);
            case null, default -> LibraryTypes.fieldsOf(type);
        };
    }

    public static Map<String, TypedMember> substitute(
            Map<String, TypedMember> fields, Map<Type.Parameter, Type> values) {
        if (values.isEmpty()) {
            return fields;
        }
        Map<String, TypedMember> filled = new LinkedHashMap<>();
        fields.forEach((name, field) -> filled.put(name, field.substitute(values)));
        return filled;
    }

    public Type of(Symbol.Constant constant) {
        if (constant.type == null) {
            constant.type = checker.types.resolve(constant.scope(), constant.item.type());
        }
        return constant.type;
    }

    public Type of(Symbol.Shared shared) {
        if (shared.type == null) {
            shared.type = shared.item instanceof Item.Store store
                    ? new StoreChecker(checker).typeOf(shared.scope(), store)
                    : new PipelineChecker(checker).typeOf(shared.scope(), (Item.Pipeline) shared.item);
        }
        return shared.type;
    }
}
