package dev.concerto.compiler.check;

import dev.concerto.ir.IrFunction;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The signature of anything that can be called.
 *
 * @param own the type parameters that a call can name
 * @param inherited those that come from the receiver's type
 * @param variadic whether the last parameter takes any number of arguments
 */
record Callable(
        String name,
        List<Type.Parameter> own,
        List<Type.Parameter> inherited,
        @Nullable Type receiver,
        List<Member> params,
        boolean variadic,
        Type result) {

    Callable(String name, List<Member> params, Type result) {
        this(name, List.of(), List.of(), null, params, false, result);
    }

    /** An unknown type for each type parameter. */
    Map<Type.Parameter, Type> freshArguments() {
        Map<Type.Parameter, Type> fresh = new LinkedHashMap<>();
        inherited.forEach(parameter -> fresh.put(parameter, new Type.Unknown()));
        own.forEach(parameter -> fresh.put(parameter, new Type.Unknown()));
        return fresh;
    }

    /** The same method, called through its type with the receiver first. */
    Callable withReceiverFirst() {
        return receiver == null
                ? this
                : new Callable(
                        name,
                        own,
                        inherited,
                        null,
                        Stream.concat(Stream.of(new Member(IrFunction.SELF, receiver)), params.stream())
                                .toList(),
                        variadic,
                        result);
    }

    Type asType() {
        return Type.function(params.stream().map(Member::type).toList(), result).substitute(freshArguments());
    }
}
