package dev.concerto.nodes.translate;

import dev.concerto.ir.Instruction;
import dev.concerto.ir.IrFunction;
import dev.concerto.ir.Opcode;
import dev.concerto.library.Library;
import dev.concerto.nodes.ExpressionNode;
import dev.concerto.nodes.access.AssignablePlace;
import dev.concerto.nodes.build.BuildArrayNode;
import dev.concerto.nodes.build.BuildStructNode;
import dev.concerto.nodes.build.ConstantNode;
import dev.concerto.nodes.build.WrapNode;
import dev.concerto.nodes.calls.CallDynamicNode;
import dev.concerto.nodes.calls.CallMethodNode;
import dev.concerto.nodes.calls.CallNode;
import dev.concerto.nodes.calls.FunctionCallee;
import dev.concerto.nodes.calls.LengthNodeGen;
import dev.concerto.nodes.variables.ReadGlobalNodeGen;
import dev.concerto.text.TypeRef;
import dev.concerto.values.Shape;
import dev.concerto.values.Text;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes the nodes for calls. */
record CallTranslator(Linker linker, OperandStack stack) {

    ExpressionNode builtin(String name, @Nullable TypeRef typeArgument, ExpressionNode... arguments) {
        return new CallNode(linker.builtin(name, typeArgument), arguments);
    }

    /** An instruction that is implemented by the built-in of the same name. */
    ExpressionNode instruction(Instruction instruction) {
        return builtin(
                "$" + instruction.op().name().toLowerCase(Locale.ROOT), null, stack.pop((int) instruction.pops()));
    }

    /** A call of a function, a variant's constructor or a built-in. */
    ExpressionNode named(String name, Instruction call) {
        ExpressionNode[] arguments = stack.pop(call.number());
        boolean mayBeOwn = call.op() != Opcode.CALL_NATIVE;
        IrFunction function = mayBeOwn ? linker.names().function(name) : null;
        if (function != null) {
            return new CallNode(new FunctionCallee(linker.code(function)), arguments);
        }
        Shape variant = mayBeOwn && linker.names().variant(name) != null
                ? linker.shapes().of(name)
                : null;
        if (variant != null && variant.size() == arguments.length) {
            return new BuildStructNode(
                    variant, IntStream.range(0, arguments.length).toArray(), arguments);
        }
        String builtin = variant == null ? linker.names().predefined().resolve(name) : null;
        if (builtin != null && WrapNode.NAMES.contains(builtin) && arguments.length == 1) {
            return new WrapNode(builtin, arguments[0]);
        }
        return builtin != null && Library.STANDARD.callable(builtin) != null
                ? builtin(builtin, call.type(), arguments)
                : new CallDynamicNode(arguments, InstructionTranslator.global(linker, name));
    }

    ExpressionNode length(Instruction call, ExpressionNode receiver) {
        return LengthNodeGen.create(method(call, null, null, new ExpressionNode[0]), receiver);
    }

    CallMethodNode method(
            Instruction call,
            @Nullable ExpressionNode receiver,
            @Nullable AssignablePlace place,
            ExpressionNode[] arguments) {
        MethodResolver methods = linker.methods();
        int argc = arguments.length;
        return new CallMethodNode(
                (self, node) -> methods.find(self, call.methodName(), argc, call.type(), node),
                receiver,
                place,
                arguments);
    }

    /** The built-in takes the prompt, the agent, the listen's name and the handlers. */
    ExpressionNode listen(Instruction listen, ExpressionNode[] handlers) {
        ExpressionNode prompts = new BuildArrayNode(stack.pop(listen.number()));
        return builtin(
                "$listen_begin",
                null,
                prompts,
                ReadGlobalNodeGen.create(linker, listen.name()),
                new ConstantNode(Text.of(listen.value().stringValue())),
                new BuildArrayNode(handlers));
    }
}
