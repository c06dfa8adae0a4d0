using Npgsql;

namespace Vcvrp.Testing;

/// <summary>An empty PostgreSQL database of a test's own.</summary>
internal sealed class TestDatabase : IAsyncDisposable
{
    private readonly string server;
    private readonly string name = $"vcvrp_test_{Guid.NewGuid():N}";

    private TestDatabase(string server) => this.server = server;

    public string ConnectionString => new NpgsqlConnectionStringBuilder(server) { Database = name }.ConnectionString;

    /// <param name="server">Unset means the one that the test command started.</param>
    public static async Task<TestDatabase> CreateAsync(string? server = null)
    {
        var database = new TestDatabase(server ?? TestEnvironment.Postgres);
        await QueryAsync(database.server, $"CREATE DATABASE {database.name}");
        return database;
    }

    /// <summary>Each row with its columns joined by a bar.</summary>
    public Task<List<string>> QueryAsync(string sql) => QueryAsync(ConnectionString, sql);

    public async ValueTask DisposeAsync() => await QueryAsync(server, $"DROP DATABASE {name} WITH (FORCE)");

    private static async Task<List<string>> QueryAsync(string address, string sql)
    {
        await using var connection = new NpgsqlConnection($"{address};Pooling=false;GSS Encryption Mode=Disable");
        await connection.OpenAsync();
        await using var command = new NpgsqlCommand(sql, connection);
        await using var reader = await command.ExecuteReaderAsync();
        var rows = new List<string>();
        while (await reader.ReadAsync())
        {
            rows.Add(string.Join('|', Enumerable.Range(0, reader.FieldCount).Select(reader.GetValue)));
        }

        return rows;
    }
}
