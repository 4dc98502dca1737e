package dev.concerto.ir;

import dev.concerto.text.TypeRef;
import java.util.List;

/**
 * Any body of instructions: a function, a method of a model or a tool, a stage, a handler or a test.
 *
 * @param owner the enclosing declaration; empty for a plain function
 * @param sourceFile the file that its spans refer to; empty for the module's own
 */
public record IrFunction(
        String owner,
        String name,
        List<IrField> params,
        TypeRef returnType,
        List<String> locals,
        List<Instruction> instructions,
        String description,
        String sourceFile,
        DebugInfo debug) {
    public static final String MAIN = "main";
    public static final String SELF = "self";
    public static final String CLOSURE_PREFIX = "$closure_";
    public static final String CONSTANT_PREFIX = "$const_";

    /** A function that has no instructions yet. */
    public static IrFunction header(String name, List<IrField> params, TypeRef returnType) {
        return new IrFunction("", name, params, returnType, List.of(), List.of(), "", "", DebugInfo.NONE);
    }

    public IrFunction named(String newOwner, String newName) {
        return new IrFunction(
                newOwner, newName, params, returnType, locals, instructions, description, sourceFile, debug);
    }

    public String qualifiedName() {
        return owner.isEmpty() ? name : owner + "::" + name;
    }

    /** Its name in stack traces. */
    public String displayName() {
        if (name.startsWith(CLOSURE_PREFIX)) {
            return "<closure>";
        }
        return name.startsWith(CONSTANT_PREFIX) ? name.substring(CONSTANT_PREFIX.length()) : qualifiedName();
    }

    public boolean listsSelf() {
        return !params.isEmpty() && params.getFirst().name().equals(SELF);
    }

    public List<IrField> paramsWithoutSelf() {
        return listsSelf() ? params.subList(1, params.size()) : params;
    }
}
