package io.crmpath.diff;

import static io.crmpath.diff.Stores.diff;
import static io.crmpath.diff.Stores.loaded;
import static io.crmpath.diff.Stores.quads;
import static io.crmpath.testing.Fixtures.mapper;
import static io.crmpath.testing.Fixtures.text;
import static org.assertj.core.api.Assertions.assertThat;

import io.crmpath.diff.Stores.Update;
import io.crmpath.input.Input;
import io.crmpath.output.Format;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.jena.fuseki.main.FusekiServer;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.tdb2.DatabaseMgr;
import org.eclipse.jetty.server.ServerConnector;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Sends updates over HTTP to a Fuseki with a TDB2 store, in this process. */
class FusekiTest {
    private static final String HOST = "127.0.0.1";
    private static final String NQUADS = "application/n-quads";
    private static final String UPDATE = "application/sparql-update";
    private static final String AWKWARD = "\"a\" } ; \\u0022 C:\\users \\\\U0000005C \u0001 line\r\nbreak 𝔘 \\ z";

    private static final List<Map<String, String>> OLD = List.of(
            Map.of("id", "kept", "name", "Baroque", "timespan", "1600/1750"),
            Map.of("id", "rome", "name", AWKWARD, "timespan", "509-27 BC"),
            Map.of("id", "https://other.example/é?a='b'&c=%20#d", "name", "Odd", "timespan", "1 BC"),
            Map.of("id", "gone/../<x>", "name", "Pleistocene", "timespan", "-2580000/-9700"));
    private static final List<Map<String, String>> NEW = List.of(
            Map.of("id", "urn:x-test:new", "name", AWKWARD, "timespan", "-2600000/43"),
            Map.of("id", "https://other.example/é?a='b'&c=%20#d", "name", "Odd"),
            Map.of("id", "rome", "name", AWKWARD + "\\u", "timespan", "510-27 BC"),
            OLD.get(0));

    private static final DatasetGraph STORE = DatabaseMgr.createDatasetGraph();
    private static final HttpClient CLIENT = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();
    private static FusekiServer server;

    @BeforeAll
    static void start() {
        server = FusekiServer.create().port(0).loopback(true).add("/ds", STORE).build();
        ((ServerConnector) server.getJettyServer().getConnectors()[0]).setHost(HOST);
        server.start();
    }

    @AfterAll
    static void stop() {
        server.stop();
    }

    private static void send(String method, String path, String type, String body)
            throws IOException, InterruptedException {
        HttpResponse<String> response = CLIENT.send(
                HttpRequest.newBuilder(URI.create("http://" + HOST + ":" + server.getHttpPort() + "/ds/" + path))
                        .header("Content-Type", type)
                        .method(method, HttpRequest.BodyPublishers.ofString(body))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
        assertThat(response.statusCode()).as(response.body()).isBetween(200, 204);
    }

    /** The quads with their literals as TDB2 keeps them. */
    private static Set<Quad> stored(String nquads) {
        return quads(loaded(DatabaseMgr.createDatasetGraph(), nquads));
    }

    @ParameterizedTest
    @EnumSource(names = {"NQUADS", "NTRIPLES"})
    void theStoreEqualsTheNewFile(Format format) throws Exception {
        String before = text(mapper("period").read(Input.of(OLD)), format);
        String after = text(mapper("period").read(Input.of(NEW)), format);
        send("PUT", "data", NQUADS, before);
        assertThat(quads(STORE)).isEqualTo(stored(before)).isNotEqualTo(stored(after));

        send("POST", "update", UPDATE, Update.of(diff(before, after)).text());

        assertThat(quads(STORE)).isEqualTo(stored(after));
    }

    @Test
    void aLiteralIsRemovedThoughTheStoreKeepsItInAnotherForm() throws Exception {
        String triple = "<urn:x:s> <urn:x:p> \"4.50\"^^<http://www.w3.org/2001/XMLSchema#decimal>";
        String before = triple + " .\n" + triple + " <urn:x:g> .\n" + triple.replace("x:s", "x:gone") + " .";
        String after = "<urn:x:s> <urn:x:p> \"a\" .\n<urn:x:s> <urn:x:p> \"a\" <urn:x:g> .";
        send("PUT", "data", NQUADS, before);
        assertThat(quads(STORE)).hasSize(3).doesNotContainAnyElementsOf(quads(before));

        send("POST", "update", UPDATE, Update.of(diff(before, after)).text());

        assertThat(quads(STORE)).isEqualTo(quads(after));
    }

    @Test
    void theEmptyUpdateIsAccepted() throws Exception {
        String same = "<urn:x:s> <urn:x:p> \"a\" <urn:x:g> .";
        send("PUT", "data", NQUADS, same);

        send("POST", "update", UPDATE, Update.of(diff(same, same)).text());

        assertThat(quads(STORE)).isEqualTo(quads(same));
    }

    /** docs/diff.md warns of this. */
    @Test
    void aPutOfQuadsToOneGraphSucceedsAndEmptiesIt() throws Exception {
        String other = "<urn:x:s> <urn:x:p> \"other\" <urn:x:other> .\n";
        send("PUT", "data", NQUADS, other + "<urn:x:s> <urn:x:p> \"old\" <urn:x:g> .");

        send("PUT", "data?graph=urn:x:g", NQUADS, "<urn:x:s> <urn:x:p> \"new\" <urn:x:g> .");

        assertThat(quads(STORE)).isEqualTo(quads(other));
    }
}
