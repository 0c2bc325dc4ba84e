export const HOSTILE = ["=SUM(A1)", "<script>alert(1)</script>", 'a,"b" & c_x0041_', "-1+2", "Saint-Étienne"];

/** Each maker sells q = 4 at a price of 8, within its capacity, and so earns 16. */
export const HOSTILE_MODEL = `# </title><script>alert(2)</script>
set Makers = {${HOSTILE.map((label) => JSON.stringify(label))}}
index i in Makers
param worth = 8
flow q[i] "<img src=x onerror=alert(3)>" from Maker[i] to Shop
agent Maker[i] { cost making = q[i]^2  constraint room: q[i] <= 10 }
agent Shop { revenue use = worth * sum(i, q[i]) }
report total = sum(i, q[i])
report first = q["<script>alert(1)</script>"]
`;

/** The same, with a limit that can be varied and a parameter for each label. */
export const HOSTILE_STUDY = `${HOSTILE_MODEL}
param room = 10
param fee[i] "<img src=x onerror=alert(4)>" = 1
extend Maker[i] { cost fees = fee[i] * q[i]  constraint limit: q[i] <= room }
`;
