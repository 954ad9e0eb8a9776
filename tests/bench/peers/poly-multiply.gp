f = (1 + x + y + z + w)^20; h = f*(f + 1); print(poldegree(h));
