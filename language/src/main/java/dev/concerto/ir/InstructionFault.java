package dev.concerto.ir;

/** A verification error in one instruction. The verifier adds the file name. */
final class InstructionFault extends RuntimeException {
    InstructionFault(IrFunction function, int pc, String cause) {
        super(
                "function `" + function.qualifiedName() + "`, instruction " + pc + " ("
                        + function.instructions().get(pc).op() + "): " + cause,
                null,
                false,
                false);
    }
}
