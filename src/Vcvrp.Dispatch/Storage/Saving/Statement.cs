namespace Vcvrp.Dispatch.Storage.Saving;

/// <summary>SQL that names its parameters <c>{0}</c>, <c>{1}</c> and so on.</summary>
internal sealed record Statement(string Sql, object[] Parameters);
