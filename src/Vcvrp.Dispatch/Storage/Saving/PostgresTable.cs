using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.ChangeTracking;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Storage.ValueConversion;
using Npgsql;
using NpgsqlTypes;

namespace Vcvrp.Dispatch.Storage.Saving;

/// <summary>The statements that write one table. Its columns, their types and its concurrency tokens are those of EF's model.</summary>
internal sealed class PostgresTable
{
    private readonly string name;
    private readonly Column[] columns;
    private readonly string insert;

    public PostgresTable(IEntityType entity)
    {
        RowType = entity.ClrType;
        name = entity.GetTableName()!;
        columns = [.. entity.GetProperties().Select(property => new Column(property))];
        insert = $"INSERT INTO {name} ({string.Join(", ", columns.Select(column => column.Name))}) "
            + $"VALUES ({string.Join(", ", columns.Select((_, index) => $"${index + 1}"))})";
    }

    public Type RowType { get; }

    public NpgsqlBatchCommand Insert(object row)
    {
        var command = new NpgsqlBatchCommand(insert);
        foreach (var column in columns)
        {
            command.Parameters.Add(column.ParameterFor(column.ValueIn(row)));
        }

        return command;
    }

    /// <summary>Sets what has changed. It finds no row if another writer has changed a concurrency token.</summary>
    public NpgsqlBatchCommand Update(EntityEntry entry)
    {
        var command = new NpgsqlBatchCommand();
        var (changes, conditions) = (new List<string>(), new List<string>());
        foreach (var column in columns)
        {
            var field = entry.Property(column.Property);
            if (field.IsModified)
            {
                changes.Add(Equation(column, field.CurrentValue));
            }

            if (column.FindsRow)
            {
                conditions.Add(Equation(column, field.OriginalValue));
            }
        }

        command.CommandText = $"UPDATE {name} SET {string.Join(", ", changes)} WHERE {string.Join(" AND ", conditions)}";
        return command;

        string Equation(Column column, object? value)
        {
            command.Parameters.Add(column.ParameterFor(value));
            return $"{column.Name} = ${command.Parameters.Count}";
        }
    }

    private sealed class Column(IProperty property)
    {
        private readonly IClrPropertyGetter getter = property.GetGetter();
        private readonly ValueConverter? converter = property.GetTypeMapping().Converter;
        private readonly NpgsqlDbType type = new NpgsqlParameter { DataTypeName = property.GetColumnType() }.NpgsqlDbType;

        public IProperty Property => property;

        public string Name { get; } = $"\"{property.GetColumnName()}\"";

        public bool FindsRow { get; } = property.IsPrimaryKey() || property.IsConcurrencyToken;

        public object? ValueIn(object row) => getter.GetClrValue(row);

        public NpgsqlParameter ParameterFor(object? value) => new()
        {
            NpgsqlDbType = type,
            Value = (converter is null ? value : converter.ConvertToProvider(value)) ?? DBNull.Value,
        };
    }
}
