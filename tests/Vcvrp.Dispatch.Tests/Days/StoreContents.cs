using Microsoft.EntityFrameworkCore;
using Vcvrp.Dispatch.Storage;
using Vcvrp.Dispatch.Tests.Support;

namespace Vcvrp.Dispatch.Tests.Days;

/// <summary>A store as lines of text, for comparing it with itself at another time.</summary>
internal static class StoreContents
{
    private static readonly string[] Queries =
    [
        "SELECT * FROM waves", "SELECT * FROM batches", "SELECT * FROM dispatches", "SELECT * FROM amendments",
        "SELECT * FROM ordered_units", "SELECT * FROM dispatched_units", "SELECT * FROM truck_bookings", "SELECT plan_id FROM plans",
        "SELECT site_hash FROM site_documents", "SELECT message_id FROM outbox WHERE channel <> 'Rejections'",
        "SELECT message_id FROM messages WHERE outcome = 'Accepted'",
    ];

    public static Task<List<string>> ContentsAsync(this Depot depot, params string[] ignoredColumns) => depot.Get<Store>().RunAsync(
        async work =>
        {
            var lines = new List<string>();
            await work.Db.Database.OpenConnectionAsync();
            await using var command = work.Db.Database.GetDbConnection().CreateCommand();
            command.CommandText = string.Join(";", Queries);
            await using var reader = await command.ExecuteReaderAsync();
            do
            {
                var columns = Enumerable.Range(0, reader.FieldCount)
                    .Where(column => !ignoredColumns.Contains(reader.GetName(column))).ToList();
                while (await reader.ReadAsync())
                {
                    lines.AddRange(columns.Select(column => $"{reader[0]}.{reader.GetName(column)}: {Show(reader[column])}"));
                }
            }
            while (await reader.NextResultAsync());
            return lines.Order(StringComparer.Ordinal).ToList();
        },
        default);

    private static object Show(object value) => value is string[] texts ? string.Join('|', texts) : value;
}
