using Npgsql;

namespace Vcvrp.Dispatch.Storage;

/// <summary>What must be true of a new connection before it is used.</summary>
/// <param name="Condition">In SQL.</param>
/// <param name="Refuse">Gives the fault of a connection of which it is not.</param>
internal sealed record SessionDemand(Func<NpgsqlConnection, string> Condition, Func<NpgsqlException> Refuse)
{
    public static NpgsqlCommand Ask(Func<NpgsqlConnection, string> condition, NpgsqlConnection connection) =>
        new($"SELECT {condition(connection)}", connection);

    /// <summary>All at once, since a source has only one initializer.</summary>
    public static void Impose(NpgsqlDataSourceBuilder source, List<SessionDemand> demands)
    {
        if (demands.Count == 0)
        {
            return;
        }

        source.UsePhysicalConnectionInitializer(
            connection => demands.ForEach(demand => demand.Judge(Ask(demand.Condition, connection).ExecuteScalar())),
            async connection =>
            {
                foreach (var demand in demands)
                {
                    demand.Judge(await Ask(demand.Condition, connection).ExecuteScalarAsync());
                }
            });
    }

    private void Judge(object? answer)
    {
        if (answer is not true)
        {
            throw Refuse();
        }
    }
}
