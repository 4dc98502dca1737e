package dev.concerto.tests.stores;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.concerto.tests.fixtures.Outcome;
import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A persistent hashmap whose types have changed since it was stored. */
class StoreMigrationTest extends StoreFixture {
    private static final String USERS = store("String, User");
    private static final String ROLE = "enum Role { Guest, Admin(Int) }\n";

    @BeforeEach
    void storeAUser() {
        assertEquals(
                Outcome.printing(""),
                runMain(
                        ROLE + "struct User { name: String, age: Int, role: Role }\n" + USERS,
                        "store.set(\"ada\", User { name: \"Ada\", age: 36, role: Role::Admin(1) });"));
    }

    @Test
    void whatLosesNothingIsTakenOver() {
        String changed = """
                enum Role { Owner, Admin(Int) }
                struct User { role: Role, age: Float, name: Option<String>, mail: Option<String>, visits: Int = 3 }
                """;
        assertEquals(
                Outcome.printing("User {role: Role::Admin(1), age: 36, name: Some(Ada), mail: None, visits: 3} 4.5\n"),
                runMain(changed + USERS, "let user = store.get(\"ada\").unwrap(); println(user, user.age / 8.0);"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            name: String, role: Role                        # `User` has no field `age`, whose value would be lost
            name: String, age: Int, role: Role, mail: String # stored without the field `mail`
            name: String, age: String, role: Role           # in `User.age`: expected String, but got Int 36
            name: "Bob" | "Eve", age: Int, role: Role       # in `User.name`: expected "Bob" | "Eve"
            name: String, age: Int, role: (Int, Int)        # in `User.role`: expected (Int, Int), but got Role
            """)
    void anythingElseIsRefusedAndTheFileStays(String fields, String message) throws IOException {
        String before = stored();
        runMain(ROLE + "struct User { " + fields + " }\n" + USERS, "store.clear();")
                .assertFails(1, "hashmap `store`: store.json: the entry \"ada\"", message);
        assertEquals(before, stored());
    }

    @Test
    void aRemovedVariantOrAnotherTypeIsRefused() {
        runMain("enum Role { Guest }\nstruct User { name: String, age: Int, role: Role }\n" + USERS, SHOW)
                .assertFails(1, "`Role::Admin` is not declared");
        runMain(COUNTS, SHOW).assertFails(1, "does not fit `HashMap<String, Int>`", "expected Int, but got User");
        runMain(store("Int, Any"), SHOW).assertFails(1, "expected Int, but got String \"ada\"");
    }

    @Test
    void underAnyAProgramConvertsWhatIsOutdated() {
        String user = "struct User { label: String }\n";
        assertEquals(
                Outcome.printing("[[ada, User {name: Ada, age: 36, role: Role::Admin(1)}]]\n"),
                runMain(
                        user + store("String, Any"),
                        SHOW
                                + "for (key, old) in store { store.set(key, User { label: \"${old.name} ${old.age}\" }); }"));
        assertEquals(Outcome.printing("[[ada, User {label: Ada 36}]]\n"), runMain(user + USERS, SHOW));
    }

    @Test
    void aKeyThatGainedAFieldIsStillDeleted() {
        write(FILE, HEADER);
        runMain("struct Id { n: Int }\n" + store("Id, Int"), "store.set(Id { n: 1 }, 1); store.set(Id { n: 2 }, 2);");
        String changed = "struct Id { n: Int, part: Int = 0 }\n" + store("Id, Int");
        runMain(changed, "store.delete(Id { n: 1 }); store.set(Id { n: 2 }, 3);");
        assertEquals(Outcome.printing("[[Id {n: 2, part: 0}, 3]]\n"), runMain(changed, SHOW));
    }

    @Test
    void aModelsReplyToAPartialOrGenericSchemaComesBack() {
        write(FILE, HEADER);
        write("Concerto.toml", """
                [project]
                name = "p"
                version = "1"
                entry = "main.conc"
                [connections.openai]
                provider = "openai"
                api_key_env = "KEY"
                """);
        String declarations = """
                @partial schema Note { text: String, size: Int }
                schema Page<T> { items: Array<T>, next?: Int }
                model Writer { provider: openai, base: "m" }
                """ + store("String, (Note, Page<Int>, Response)");
        Outcome first = runMain(declarations, """
                let note = Writer.execute_with_schema<Note>("a")?;
                store.set("a", (note, Writer.execute_with_schema<Page<Int>>("b")?, Writer.execute("c")?));
                """ + SHOW, "--offline");
        assertEquals(0, first.status(), first::toString);
        assertEquals(first, runMain(declarations, SHOW));
    }
}
