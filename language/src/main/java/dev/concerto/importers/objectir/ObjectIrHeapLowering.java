package dev.concerto.importers.objectir;

import dev.concerto.importers.FunctionBuilder;
import dev.concerto.importers.ImportLocation;
import dev.concerto.ir.Opcode;
import java.util.ArrayList;
import java.util.List;

/**
 * Checks and lowers object and array instructions. An object is a cell with a struct, whose first field is its class.
 */
record ObjectIrHeapLowering(ObjectIrOperandStack stack, ObjectIrClassTable.Method within) {
    static FunctionBuilder allocate(ObjectIrType.Instance type, ObjectIrClassTable classes, FunctionBuilder code) {
        List<String> slots = new ArrayList<>(List.of("$class"));
        code.push(type.name());
        for (ObjectIrClassTable.Field field : classes.fields(type)) {
            if (!field.isStatic()) {
                slots.add(field.slot());
                ObjectIrOperandStack.zero(field.type(), code);
            }
        }
        return code.object("ObjectIrObject", slots);
    }

    void accessField(boolean stores) {
        ObjectIrInstruction step = stack.step;
        ObjectIrType.Instance owner =
                step.type().isEmpty() ? within.owner() : stack.classes.instance(step.type(), step.place());
        ObjectIrClassTable.Field field = stack.classes
                .field(owner, step.name())
                .orElseThrow(() -> step.refuse("names the field " + ImportLocation.quote(step.name()) + ", which "
                        + ImportLocation.quote(owner.name()) + " does not have"));
        int taken = stores ? 1 : 0;
        if (!field.isStatic()) {
            taken += receiver(taken, field.owner());
        }
        if (stores) {
            stack.load(0, field.type())
                    .op(field.isStatic() ? Opcode.STORE_GLOBAL : Opcode.CELL_FIELD_SET, field.slot());
            stack.drop(taken);
        } else {
            stack.code.op(field.isStatic() ? Opcode.LOAD_GLOBAL : Opcode.CELL_FIELD_GET, field.slot());
            stack.give(taken, field.type());
        }
    }

    /**
     * Loads the receiver at this stack depth, or {@code this} if there is none. Returns the number of stack values
     * consumed.
     */
    int receiver(int depth, ObjectIrType.Instance wanted) {
        if (!stack.holds(depth, wanted) && !within.declared().isStatic() && stack.classes.isA(within.owner(), wanted)) {
            stack.code.load(ObjectIrMethodLowering.THIS);
            return 0;
        }
        stack.load(depth, wanted);
        return 1;
    }

    /** Lowers a type test. On a mismatch {@code castclass} fails the run, and {@code isinst} pushes null. */
    void test(boolean mustHold) {
        ObjectIrType wanted = stack.classes.valueType(stack.step.type(), stack.step.place());
        if (!wanted.isReference() || !stack.type(0).isReference()) {
            throw stack.step.refuse(
                    "works on references, not on " + (wanted.isReference() ? stack.type(0) : wanted).name());
        }
        FunctionBuilder code = stack.load(0)
                .pushNil()
                .op(Opcode.EQ)
                .push(stack.classes.isA(stack.type(0), wanted))
                .op(Opcode.OR);
        List<String> names = switch (wanted) {
            case ObjectIrType.Instance _ ->
                stack.classes.descendants(wanted).stream()
                        .map(ObjectIrType::name)
                        .toList();
            case ObjectIrType.ArrayOf _ -> stack.type(0).equals(ObjectIrPrimitives.OBJECT) ? List.of("[]") : List.of();
            default -> List.of(wanted.name());
        };
        names.forEach(name -> stack.load(0)
                .builtin("objectir::class_of", 1)
                .push(name)
                .op(Opcode.EQ)
                .op(Opcode.OR));
        code.when(() -> stack.load(0), () -> {
            if (mustHold) {
                code.push("invalid cast: the object is no " + wanted.name()).op(Opcode.THROW);
            } else {
                code.pushNil();
            }
        });
        stack.give(1, wanted);
    }

    void newArray() {
        ObjectIrType element = stack.classes.valueType(stack.step.type(), stack.step.place());
        ObjectIrOperandStack.zero(element, stack.load(0, ObjectIrPrimitives.INT64))
                .builtin("objectir::new_array", 2);
        stack.give(1, new ObjectIrType.ArrayOf(element));
    }

    void length() {
        loadArray(0);
        stack.code.builtin("objectir::length", 1);
        stack.give(1, ObjectIrPrimitives.INT32);
    }

    void accessElement(boolean stores) {
        int index = stores ? 1 : 0;
        ObjectIrType element = loadArray(index + 1);
        stack.load(index, ObjectIrPrimitives.INT64);
        if (stores) {
            stack.load(0, element).op(Opcode.CELL_INDEX_SET);
            stack.drop(3);
        } else {
            stack.code.op(Opcode.CELL_INDEX_GET);
            stack.give(2, element);
        }
    }

    /** Loads the array at this stack depth, and returns its element type. */
    private ObjectIrType loadArray(int depth) {
        if (!(stack.type(depth) instanceof ObjectIrType.ArrayOf(ObjectIrType element))) {
            throw stack.step.refuse(
                    "needs an array, but the stack holds " + stack.type(depth).name());
        }
        stack.load(depth);
        return element;
    }
}
