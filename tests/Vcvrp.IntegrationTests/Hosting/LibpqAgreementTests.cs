using System.Diagnostics;
using Microsoft.Extensions.DependencyInjection;
using Vcvrp.Dispatch;
using Vcvrp.Dispatch.Storage;
using Vcvrp.IntegrationTests.Harness;

namespace Vcvrp.IntegrationTests.Hosting;

/// <summary>Gives one address to the worker and to psql, which is libpq, on real servers. Both must come to the same session.</summary>
public sealed class LibpqAgreementTests(TlsPostgres servers) : IClassFixture<TlsPostgres>
{
    private const string Primary = "postgres@localhost:{primary}/postgres";
    private const string Holder = "holder@localhost:{primary}/postgres?sslmode=require&sslcert={files}/client.pem";
    private const string Refused = "refused";

    private const string Session = """
        SELECT concat_ws(' ',
            current_user, CASE WHEN pg_is_in_recovery() THEN 'standby' END, CASE WHEN ssl THEN 'tls' END,
            nullif(nullif(current_setting('application_name'), 'psql'), 'vcvrp'), current_setting('yard.name', true))
        FROM pg_stat_ssl WHERE pid = pg_backend_pid()
        """;

    [Theory]
    [InlineData(Primary + "?sslmode=require&sslrootcert={files}/wrong.pem", Refused)]
    [InlineData(Primary + "?sslmode=prefer&sslrootcert={files}/wrong.pem", Refused)]
    [InlineData(Primary + "?sslmode=allow&sslrootcert={files}/wrong.pem", Refused)]
    [InlineData(Primary + "?sslmode=verify-ca&sslrootcert={files}/wrong.pem", Refused)]
    [InlineData(Primary + "?sslmode=disable", Refused)]
    [InlineData(Primary + "?sslmode=require", "postgres tls")]
    [InlineData(Primary + "?sslmode=allow&sslrootcert={files}/right.pem", "postgres tls")]
    [InlineData(Primary + "?sslrootcert={files}/right.pem", "postgres tls")]
    [InlineData(Primary + "?sslmode=verify-full&sslrootcert={files}/right.pem", "postgres tls")]
    [InlineData("postgres@127.0.0.1:{primary}/postgres?sslmode=require&sslrootcert={files}/right.pem", "postgres tls")]
    [InlineData("postgres@127.0.0.1:{primary}/postgres?sslmode=verify-full&sslrootcert={files}/right.pem", Refused)]
    [InlineData("postgres@localhost:{standby}/postgres?sslrootcert={files}/right.pem", "postgres standby")]
    [InlineData("postgres@localhost:{standby}/postgres?ssl=true", Refused)]
    [InlineData(Holder + "&sslkey={files}/plain.key", "holder tls")]
    [InlineData(Holder + "&sslkey={files}/plain.key&sslpassword=needless", "holder tls")]
    [InlineData(Holder + "&sslkey={files}/locked.key&sslpassword=hunter2", "holder tls")]
    [InlineData(Holder + "&sslkey={files}/missing.key", Refused)]
    [InlineData("scram:p%40ss%2Fw+rd@localhost:{primary}/postgres?channel_binding=require", "scram tls")]
    [InlineData(Primary + "?channel_binding=require", Refused)]
    [InlineData("scram:p%40ss%2Fw+rd@%2Ftmp:{primary}/postgres?channel_binding=require", Refused)]
    [InlineData("/?host=localhost&port={primary}&dbname=postgres&user=scram&password=p%40ss/w+rd&connect_timeout=10", "scram tls")]
    [InlineData("scram:p%40ss%2Fw+rd@%2Ftmp:{primary}/postgres?sslmode=require", "scram")]
    [InlineData(Primary + "?application_name=night+shift&options=-c%20yard.name%3Dport", "postgres tls night+shift port")]
    [InlineData("postgres@localhost:{standby},localhost:{primary}/postgres", "postgres standby")]
    [InlineData("postgres@localhost:{standby},localhost:{primary}/postgres?target_session_attrs=read-write", "postgres tls")]
    [InlineData("/postgres?user=postgres&host={files},localhost&port=1,{primary}&target_session_attrs=primary", "postgres tls")]
    [InlineData("postgres@localhost:{standby},localhost:{primary}/postgres?sslmode=require&sslrootcert={files}/wrong.pem", Refused)]
    [InlineData(Primary + "?target_session_attrs=read-write", "postgres tls")]
    [InlineData(Primary + "?target_session_attrs=read-write&options=-c%20default_transaction_read_only%3Don", Refused)]
    [InlineData("postgres@localhost:{standby}/postgres?target_session_attrs=primary", Refused)]
    public async Task Address_GivenToTheWorkerAndToPsql_ReachesTheSameSession(string rest, string expected)
    {
        var address = servers.Expand($"postgres://{rest}");

        Assert.Equal((expected, expected), (await ByPsqlAsync(address), await ByWorkerAsync(address)));
    }

    /// <summary>Creating the database takes connections of EF's own making, which must keep to the address too.</summary>
    [Theory]
    [InlineData("localhost:{standby},localhost:{primary}/one?target_session_attrs=read-write&sslrootcert={files}/right.pem")]
    [InlineData("localhost:{primary}/two?target_session_attrs=primary&sslmode=require&sslrootcert={files}/right.pem")]
    public async Task Migrate_DatabaseIsMissing_CreatesItOnThePrimary(string rest)
    {
        var settings = new DispatchSettings { Postgres = servers.Expand($"postgres://postgres@{rest}") };
        await using var services = new ServiceCollection().AddDispatch(settings).BuildServiceProvider();

        Assert.NotEmpty(await services.GetRequiredService<IStoreSchema>().MigrateAsync());
    }

    /// <summary>OpenSSL takes the system's authorities from SSL_CERT_FILE.</summary>
    [Theory]
    [InlineData("localhost", "sslmode=require", "certificate", "HOME={files}/wrong-home")]
    [InlineData("localhost", "", "certificate", "PGSSLMODE=require", "PGSSLROOTCERT={files}/wrong.pem")]
    [InlineData("localhost", "sslmode=require&sslrootcert={files}/missing.pem", "missing.pem")]
    [InlineData("localhost", "sslrootcert=system", null, "HOME={files}/wrong-home", "SSL_CERT_FILE={files}/right.pem")]
    [InlineData("127.0.0.1", "sslrootcert=system", "certificate", "SSL_CERT_FILE={files}/right.pem")]
    [InlineData("localhost", "sslmode=require&sslrootcert=system", "certificate")]
    public async Task Migrate_WithTheMachinesAuthoritiesOrBadFiles_ConnectsOrSaysWhyNot(
        string host, string query, string? complaint, params string[] variables)
    {
        var environment = variables.Select(variable => servers.Expand(variable).Split('='))
            .ToDictionary(pair => pair[0], string? (pair) => pair[1]);
        environment[Stack.PostgresKey] = servers.Expand($"postgres://postgres:hunter3@{host}:{{primary}}/postgres?{query}");

        var (status, _, error) = await VcvrpProcess.RunAsync(environment, "migrate");

        Assert.True(status == (complaint is null ? 0 : 1), error);
        Assert.Matches(complaint is null ? @"^\s*$" : $"^The database is unavailable: .*{complaint}", error);
        Assert.DoesNotContain("hunter3", error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("locked.key&sslpassword=hunter3")]
    [InlineData("locked.key")]
    [InlineData("right.pem")]
    public void Parse_KeyCannotBeOpened_NamesIt(string key)
    {
        var address = servers.Expand($"postgres://{Holder}&sslkey={{files}}/{key}");

        var fault = Assert.Throws<FormatException>(() => PostgresAddress.Parse(address));

        Assert.StartsWith("sslkey cannot be read", fault.Message, StringComparison.Ordinal);
    }

    private static async Task<string> ByWorkerAsync(string address)
    {
        await using var source = PostgresAddress.CreateSource(address);
        try
        {
            await using var command = source.CreateCommand(Session);
            return (string)(await command.ExecuteScalarAsync())!;
        }
        catch (Exception fault) when (StoreFaults.IsOutage(fault))
        {
            return Refused;
        }
    }

    private static async Task<string> ByPsqlAsync(string address)
    {
        string[] arguments = ["--no-psqlrc", "--no-password", "--tuples-only", "--command", Session, address];
        var start = new ProcessStartInfo("psql", arguments) { RedirectStandardOutput = true, RedirectStandardError = true };
        using var psql = Process.Start(start)!;
        var (output, error) = (psql.StandardOutput.ReadToEndAsync(), psql.StandardError.ReadToEndAsync());
        await psql.WaitForExitAsync();
        return (await error).Contains("connection to server", StringComparison.Ordinal) ? Refused : (await output + await error).Trim();
    }
}
