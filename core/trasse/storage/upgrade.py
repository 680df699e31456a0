"""Bringing the copy of a file in format 1 up to the present one."""

from sqlalchemy import Connection, inspect

from trasse.storage import schema

_NEW_TABLES = (
    "consumer_types",
    "load_case_overrides",
    "load_setup",
    "outage_setup",
    "reading_setup",
    "readings",
    "variants",
)


def upgrade(connection: Connection) -> None:
    """New columns get their defaults, and the valves of load cases become overrides."""
    stored = inspect(connection)
    names = stored.get_table_names()
    for table in schema.PLAIN:
        defaults = {c.name: c.info["default"] for c in table.columns if "default" in c.info}
        if table.name in names:
            present = {column["name"] for column in stored.get_columns(table.name)}
            for column in table.columns:
                if column.name not in present and (column.name in defaults or column.nullable):
                    connection.exec_driver_sql(f'ALTER TABLE {table.name} ADD "{column.name}"')
                    connection.execute(table.update().values({column: defaults.get(column.name)}))
        elif table.name in _NEW_TABLES:
            table.create(connection)
            if table in schema.SINGLES.values():
                connection.execute(table.insert(), defaults)
    if "load_case_valves" in names:
        connection.exec_driver_sql(
            "INSERT INTO load_case_overrides SELECT position, load_case, 'valve', valve, 'closed', "
            "CASE WHEN closed THEN 'yes' ELSE 'no' END FROM load_case_valves"
        )
