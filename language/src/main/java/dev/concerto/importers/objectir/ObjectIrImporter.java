package dev.concerto.importers.objectir;

import dev.concerto.importers.FunctionBuilder;
import dev.concerto.importers.ImportLocation;
import dev.concerto.importers.ModuleBuilder;
import dev.concerto.ir.IrFunction;
import dev.concerto.ir.Opcode;
import java.util.Comparator;
import java.util.List;

/** Verifies and lowers an ObjectIR module. One without a {@code Main} is a library. */
public final class ObjectIrImporter {
    private ObjectIrImporter() {}

    public static void lower(String text, ImportLocation file, ModuleBuilder module) {
        List<ObjectIrTypeDeclaration> types = text.stripLeading().startsWith("{")
                ? ObjectIrJsonReader.read(text, file)
                : new ObjectIrTextReader(text, file).read();
        ObjectIrClassTable classes = new ObjectIrClassTable(types, module);
        classes.methods().forEach(method -> new ObjectIrMethodLowering(method, classes, module).lower());
        classes.descendants(ObjectIrPrimitives.OBJECT).stream()
                .flatMap(type -> classes.fields(type).stream())
                .filter(ObjectIrClassTable.Field::isStatic)
                .distinct()
                .forEach(field -> ObjectIrOperandStack.zero(
                                field.type(), module.function(IrFunction.CONSTANT_PREFIX + field.slot(), List.of()))
                        .op(Opcode.STORE_GLOBAL, field.slot()));
        classes.methods().stream()
                .filter(method ->
                        List.of("Main", "main").contains(method.declared().name()))
                .min(Comparator.comparingInt(ObjectIrImporter::rank))
                .ifPresent(main -> callMain(main, classes, module.entryPoint(List.of())));
    }

    private static int rank(ObjectIrClassTable.Method main) {
        int preferred = List.of("Main.Main", "Program.Main").indexOf(main.function());
        return preferred < 0 ? 2 : preferred;
    }

    private static void callMain(ObjectIrClassTable.Method main, ObjectIrClassTable classes, FunctionBuilder code) {
        code.at(main.declared().place().span());
        if (!main.declared().isStatic()) {
            ObjectIrHeapLowering.allocate(main.owner(), classes, code);
        }
        for (ObjectIrType param : main.params()) {
            if (param instanceof ObjectIrType.ArrayOf) {
                code.op(Opcode.BUILD_ARRAY, 0).op(Opcode.BUILD_CELL);
            } else {
                ObjectIrOperandStack.zero(param, code);
            }
        }
        code.call(main.function(), main.params().size() + (main.declared().isStatic() ? 0 : 1))
                .op(Opcode.RETURN);
    }
}
