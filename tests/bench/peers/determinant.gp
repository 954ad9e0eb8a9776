v = [x0, x1, x2, x3, x4, x5, x6, x7, x8];
d = matdet(matrix(9, 9, j, k, v[abs(j - k) + 1]));
print(poldegree(d), " ", vecsum(concat(Vec(1/mathilbert(40)))));
