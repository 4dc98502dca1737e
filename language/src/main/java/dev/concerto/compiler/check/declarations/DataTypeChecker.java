package dev.concerto.compiler.check.declarations;

import static java.util.Objects.requireNonNull;

import dev.concerto.compiler.check.context.CheckerContext;
import dev.concerto.compiler.check.expressions.BodyChecker;
import dev.concerto.compiler.check.expressions.FunctionContext;
import dev.concerto.compiler.check.names.Scope;
import dev.concerto.compiler.check.names.Symbol;
import dev.concerto.compiler.check.program.CheckedProgram;
import dev.concerto.compiler.check.program.LocalVariable;
import dev.concerto.compiler.check.program.Term;
import dev.concerto.compiler.check.program.Terms;
import dev.concerto.compiler.check.types.IrTypeMapper;
import dev.concerto.compiler.check.types.Type;
import dev.concerto.compiler.check.types.TypedMember;
import dev.concerto.compiler.syntax.Expr;
import dev.concerto.compiler.syntax.Item;
import dev.concerto.ir.IrField;
import dev.concerto.ir.IrFunction;
import dev.concerto.ir.IrModule;
import dev.concerto.ir.Opcode;
import dev.concerto.text.TypeRef;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Checks structs, schemas, enums and traits, and adds their IR definitions to the program. */
record DataTypeChecker(CheckerContext checker) {

    void check(Symbol.Data data) {
        Scope scope = data.scope();
        if (data.isSchema()) {
            DecoratorChecker.allow(
                    checker, scope, data.decorators, "a schema", "partial", "coerce", "validate", "strict");
        } else {
            DecoratorChecker.allow(checker, scope, data.decorators, data.kind());
        }
        switch (data.item) {
            case Item.Struct struct -> struct(data, requireNonNull(struct.fields()));
            case Item.Enum _ ->
                checker.program.types.add(new IrModule.TypeDef(
                        data.irName,
                        "enum",
                        List.of(),
                        data.variants.values().stream()
                                .map(variant -> new IrModule.Variant(
                                        variant.name(), fields(checker.signatures.fieldsOf(variant))))
                                .toList()));
            default -> data.traitMethods.values().forEach(method -> new FunctionChecker(checker).checkInTrait(method));
        }
    }

    private List<IrField> fields(Map<String, TypedMember> members) {
        return members.values().stream()
                .map(member -> checker.irTypes.field(member, ""))
                .toList();
    }

    private void struct(Symbol.Data data, List<Item.Field> declared) {
        Map<String, TypedMember> members = checker.signatures.fieldsOf(data);
        checker.program.types.add(
                new IrModule.TypeDef(data.irName, data.isSchema() ? "schema" : "struct", fields(members), List.of()));
        if (!data.isSchema()) {
            return;
        }
        for (Item.Field field : declared) {
            DecoratorChecker.allow(
                    checker,
                    data.scope(),
                    field.head().decorators(),
                    "a schema's field",
                    "partial",
                    "coerce",
                    "strict",
                    "describe");
            TypedMember member = requireNonNull(members.get(field.name().text()));
            Expr fallback = field.defaultValue();
            if (!IrTypeMapper.isData(member.type())) {
                checker.report.error(
                        data.scope(),
                        field.type().range(),
                        "a schema cannot hold " + member.type().shown() + ", which has no form in JSON");
            } else if (fallback != null && member.constant() == null) {
                checker.report.error(data.scope(), fallback.range(), "a schema's default must be a constant");
            }
        }
        if (data.parameters.isEmpty()) {
            checker.irTypes.addSchema(data.irName, data, data.with(List.of()));
        }
        validator(data);
    }

    /**
     * Generates a function that calls each {@code @validate} in order, and returns the first result that rejects the
     * value.
     */
    private void validator(Symbol.Data schema) {
        List<Item.Decorator> validators = schema.decorators.stream()
                .filter(decorator -> decorator.name().text().equals("validate"))
                .toList();
        if (validators.isEmpty()) {
            return;
        }
        LocalVariable value = LocalVariable.temporary("value");
        LocalVariable verdict = LocalVariable.temporary("verdict");
        Term rejected = Terms.or(
                Terms.typed(Opcode.CHECK_TYPE, TypeRef.named("Err"), new Term.Load(verdict)),
                Terms.or(
                        Terms.apply(Opcode.EQ, new Term.Load(verdict), Terms.FALSE),
                        Terms.apply(Opcode.EQ, new Term.Load(verdict), Terms.builtin("Ok", Terms.FALSE))));
        List<Term> steps = new ArrayList<>();
        for (Item.Decorator decorator : validators) {
            if (decorator.arguments().size() != 1) {
                checker.report.error(schema.scope(), decorator.range(), "`@validate` takes one function");
                return;
            }
            Type wanted = Type.function(List.of(schema.with(schema.parameters)), Type.ANY);
            Term function = new BodyChecker(checker, schema.scope(), null, FunctionContext.plain(wanted))
                    .finish(body -> body.expect(decorator.arguments().getFirst().value(), wanted));
            steps.add(new Term.Store(
                    verdict, Terms.call(Opcode.CALL, "", null, List.of(new Term.Load(value), function))));
            steps.add(new Term.If(rejected, new Term.Return(new Term.Load(verdict)), Terms.NIL));
        }
        IrFunction header = IrFunction.header(
                IrTypeMapper.validatorOf(schema), List.of(new IrField("value", TypeRef.ANY)), TypeRef.named("Result"));
        checker.program.functions.add(new CheckedProgram.Routine(
                header, schema.scope().file, List.of(value), new Term.Sequence(steps, Terms.TRUE)));
    }
}
