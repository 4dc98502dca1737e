package dev.concerto.compiler.check.types;

import dev.concerto.compiler.check.program.Terms;
import dev.concerto.library.BuiltinType;
import dev.concerto.library.Library;
import dev.concerto.library.Signature;
import dev.concerto.text.TypeRef;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Converts the library's signatures and structs to the checker's types. */
public final class LibraryTypes {
    /** The type parameter that stands for Int or Float. */
    public static final String NUMBER = "N";

    private final IdentityHashMap<Signature, CallSignature> callables = new IdentityHashMap<>();

    public CallSignature of(Signature signature) {
        return callables.computeIfAbsent(signature, LibraryTypes::convert);
    }

    private static CallSignature convert(Signature signature) {
        Map<String, Type.Parameter> variables = new LinkedHashMap<>();
        TypeRef receiver = signature.receiver();
        boolean ofType = receiver != null && !signature.name().startsWith("std::");
        if (receiver != null && ofType) {
            (receiver.is("Any") ? List.of(TypeRef.named("Self")) : receiver.arguments())
                    .forEach(variable -> variables.put(variable.name(), new Type.Parameter(variable.name())));
        }
        List<Type.Parameter> inherited = List.copyOf(variables.values());
        List<Type.Parameter> own =
                signature.typeParams().stream().map(Type.Parameter::new).toList();
        own.forEach(parameter -> variables.put(parameter.name, parameter));
        List<TypedMember> params = signature.params().stream()
                .map(param -> new TypedMember(
                        param.name(),
                        type(param.type(), variables),
                        true,
                        param.optional() ? () -> Terms.NIL : null,
                        null,
                        null))
                .toList();
        Type self = receiver == null ? null : type(receiver.is("Any") ? TypeRef.named("Self") : receiver, variables);
        return new CallSignature(
                signature.simpleName(),
                own,
                inherited,
                self,
                params,
                signature.mostArguments() == Integer.MAX_VALUE,
                type(signature.result(), variables));
    }

    private static Type type(TypeRef type, Map<String, Type.Parameter> variables) {
        Type variable = variables.get(type.name());
        return variable != null
                ? variable
                : new Type.Named(
                        type.name(),
                        type.arguments().stream()
                                .map(part -> type(part, variables))
                                .toList(),
                        null);
    }

    /**
     * The fields of a built-in struct. A call can fail with any error, so every error type has the fields of all of
     * them.
     */
    public static Map<String, TypedMember> fieldsOf(Type type) {
        Map<String, TypedMember> fields = new LinkedHashMap<>();
        if (type.isText()) {
            fields.put("message", new TypedMember("message", Type.STRING));
        }
        if (type.is("Prompt")) {
            fields.put("text", new TypedMember("text", Type.STRING));
        }
        BuiltinType own = Library.STANDARD.type(type.builtin());
        Stream<BuiltinType> sources = type.isError()
                ? Library.STANDARD.types().stream().filter(BuiltinType::isError)
                : Stream.ofNullable(own);
        sources.flatMap(source -> source.fields().stream())
                .forEach(field ->
                        fields.put(field.name(), new TypedMember(field.name(), type(field.type(), Map.of()))));
        return fields;
    }
}
