def test_the_numbers_in_the_prose(says):
    says("| Problem | Make", 3, 4, 7, 8, 10)
    says("| Chapter | The question", (30 + 45 + 25 + 20) / 60)
    says("Covering: all within", 4)
    says("Coverage: two, with", 2)
