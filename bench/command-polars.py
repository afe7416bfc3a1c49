# The nearest that Polars comes to the command's work. Usage: python3 command-polars.py INPUT OUTPUT COLUMN
import sys

import polars as pl

source, target, name = sys.argv[1:]
cell = pl.col(name)
number = cell.cast(pl.Float64, strict=False)
rank = pl.when(cell.is_null()).then(3).when(number.is_not_null()).then(0).when(cell.is_in(["TRUE", "FALSE"])).then(2)
orders = {
    "value": [rank.otherwise(1), number, cell.str.to_lowercase()],
    "stamp": cell.str.to_datetime(time_zone="UTC"),
    "name": cell.str.to_lowercase(),
    "amount": number,
}

is_json = source.endswith(".jsonl")
rows = pl.read_ndjson(source) if is_json else pl.read_csv(source, infer_schema=False)
rows = rows.sort(orders[name], maintain_order=True)
(rows.write_ndjson if is_json else rows.write_csv)(target)
