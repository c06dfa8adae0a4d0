using System.Globalization;
using System.Runtime.CompilerServices;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata;
using Npgsql;
using Vcvrp.Dispatch.Storage.Rows;

namespace Vcvrp.Dispatch.Storage.Saving;

/// <summary>
/// Saves what a batch or a plan changes with one list of statements. EF's own saving, which can order any change, takes more round
/// trips and much of a busy worker's time.
/// </summary>
internal sealed class PostgresSave
{
    /// <summary>Each refers only to those before it, and the database makes up none of their values.</summary>
    private static readonly Type[] RowTypes =
        [typeof(SiteDocumentRow), typeof(WaveRow), typeof(BatchRow), typeof(PlanRow), typeof(MessageRow), typeof(OutboxRow)];

    private static readonly ConditionalWeakTable<IModel, PostgresTable[]> TablesOfModels = [];

    private readonly DispatchContext db;
    private readonly List<NpgsqlBatchCommand> commands = [];
    private readonly List<NpgsqlBatchCommand> updates = [];

    private PostgresSave(DispatchContext db) => this.db = db;

    /// <returns>Unset if the changes are for EF: a deletion, another table, or two updates of one, whose order may deadlock.</returns>
    public static PostgresSave? Of(PostgresContext db, IReadOnlyList<object> newRows, IReadOnlyList<Statement> statements)
    {
        var save = new PostgresSave(db);
        var changed = db.ChangeTracker.Entries().Where(entry => entry.State != EntityState.Unchanged).ToList();
        List<object> added = [.. changed.Where(entry => entry.State == EntityState.Added).Select(entry => entry.Entity), .. newRows];
        var modified = changed.FindAll(entry => entry.State == EntityState.Modified);
        foreach (var table in TablesOfModels.GetValue(db.Model, TablesOf))
        {
            if (modified.Find(entry => entry.Entity.GetType() == table.RowType) is { } first)
            {
                save.updates.Add(table.Update(first));
                save.commands.Add(save.updates[^1]);
            }

            save.commands.AddRange(added.FindAll(row => row.GetType() == table.RowType).ConvertAll(table.Insert));
        }

        if (save.commands.Count == 0 || save.commands.Count < changed.Count + newRows.Count)
        {
            return null;
        }

        save.commands.AddRange(statements.Select(CommandFor));
        return save;
    }

    /// <summary>Otherwise it needs none, since PostgreSQL commits a list of statements whole or not at all.</summary>
    public bool NeedsTransaction => updates.Count > 0;

    /// <exception cref="DbUpdateConcurrencyException">The transaction must not be committed.</exception>
    public async Task WriteAsync(CancellationToken cancellation)
    {
        await db.Database.OpenConnectionAsync(cancellation);
        try
        {
            await using var batch = new NpgsqlBatch((NpgsqlConnection)db.Database.GetDbConnection());
            commands.ForEach(batch.BatchCommands.Add);
            await batch.ExecuteNonQueryAsync(cancellation);
            if (updates.Exists(update => update.Rows != 1))
            {
                throw new DbUpdateConcurrencyException("Another writer has changed or deleted a row since it was read.");
            }
        }
        finally
        {
            await db.Database.CloseConnectionAsync();
        }

        db.ChangeTracker.AcceptAllChanges();
    }

    private static PostgresTable[] TablesOf(IModel model) =>
        Array.ConvertAll(RowTypes, type => new PostgresTable(model.FindEntityType(type)!));

    private static NpgsqlBatchCommand CommandFor(Statement statement)
    {
        object[] places = [.. statement.Parameters.Select((_, index) => $"${index + 1}")];
        var command = new NpgsqlBatchCommand(string.Format(CultureInfo.InvariantCulture, statement.Sql, places));
        command.Parameters.AddRange(Array.ConvertAll(statement.Parameters, value => new NpgsqlParameter { Value = value }));
        return command;
    }
}
