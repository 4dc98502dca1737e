package dev.concerto.interop;

import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.InteropLibrary;
import dev.concerto.ConcertoLanguage;
import dev.concerto.values.Nil;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads Java records, enums, Optionals and public fields, as far as the embedder's HostAccess allows. */
final class JavaObjects {
    private JavaObjects() {}

    /** The object's content, as an interop value whose parts are not yet copied. */
    static Object contentOf(Object object) throws InteropException {
        InteropLibrary interop = InteropLibrary.getUncached();
        Object host = ConcertoLanguage.currentContext().env().asHostObject(object);
        if (host instanceof Enum<?> constant) {
            return constant.name();
        }
        if (host instanceof Optional<?> && interop.isMemberInvocable(object, "get")) {
            boolean present = interop.asBoolean(interop.invokeMember(object, "isPresent"));
            return present ? interop.invokeMember(object, "get") : Nil.VALUE;
        }
        Map<String, Object> members = host instanceof Record ? components(object) : publicFields(object);
        if (members.isEmpty()) {
            throw new ConversionFailure(
                    "Concerto cannot read a " + host.getClass().getName()
                            + "; pass a list, a map, a function or a public record, in a context that has"
                            + " allowHostAccess(HostAccess.ALL)");
        }
        return new FixedMembers(members);
    }

    private static Map<String, Object> components(Object record) throws InteropException {
        InteropLibrary interop = InteropLibrary.getUncached();
        Map<String, Object> components = new LinkedHashMap<>();
        for (String name : componentNames(record)) {
            if (interop.isMemberInvocable(record, name)) {
                components.put(name, interop.invokeMember(record, name));
            }
        }
        return components;
    }

    /** Under a policy that hides the class, the members are those that the embedder exported. */
    private static List<String> componentNames(Object record) throws InteropException {
        InteropLibrary interop = InteropLibrary.getUncached();
        if (!interop.isMemberInvocable(record, "getClass")) {
            return ForeignValues.memberNames(record);
        }
        Object components = interop.invokeMember(interop.invokeMember(record, "getClass"), "getRecordComponents");
        List<String> names = new ArrayList<>();
        for (long i = 0; i < interop.getArraySize(components); i++) {
            names.add(interop.asString(interop.invokeMember(interop.readArrayElement(components, i), "getName")));
        }
        return names;
    }

    private static Map<String, Object> publicFields(Object object) throws InteropException {
        InteropLibrary interop = InteropLibrary.getUncached();
        Map<String, Object> fields = new LinkedHashMap<>();
        for (String name : ForeignValues.memberNames(object)) {
            if (!interop.isMemberInvocable(object, name) && interop.isMemberReadable(object, name)) {
                fields.put(name, interop.readMember(object, name));
            }
        }
        return fields;
    }
}
